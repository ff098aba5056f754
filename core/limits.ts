/** Input past one of these is refused by name. Sizes are in bytes of UTF-8. */
export const limits = {
  keyNameBytes: 16 * 1024,
  messageBytes: 64 * 1024,
  messageNesting: 20,
  fileNesting: 64,
  fileBytes: 50 * 1024 * 1024,
  locales: 500,
  importBytes: 500 * 1024 * 1024,
  importFiles: 20_000,
  importValues: 2_000_000,
  pathLength: 1024,
} as const;
