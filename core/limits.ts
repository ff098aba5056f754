/** Input past one of these is refused by name. Sizes are in bytes of UTF-8. */
export const limits = {
  keyNameBytes: 16 * 1024,
  messageBytes: 64 * 1024,
  messageNesting: 20,
  fileNesting: 64,
  fileBytes: 50 * 1024 * 1024,
  locales: 500,
} as const;
