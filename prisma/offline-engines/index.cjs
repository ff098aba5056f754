// The real package downloads a schema engine from outside the npm registry when it is installed.
// `prisma generate` never runs that engine, and the server applies migrations itself.
process.env.CHECKPOINT_DISABLE = '1';
process.env.PRISMA_SCHEMA_ENGINE_BINARY = __filename;

exports.enginesVersion = 'none';
exports.getEnginesPath = () => __dirname;
exports.ensureNeededBinariesExist = async () => {};
