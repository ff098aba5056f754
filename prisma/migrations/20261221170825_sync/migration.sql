-- AlterTable
ALTER TABLE "file_layouts" ADD COLUMN     "import_id" INTEGER,
ADD COLUMN     "replaced" BYTEA;

-- AlterTable
ALTER TABLE "imports" ADD COLUMN     "undo" JSONB NOT NULL DEFAULT '{}',
ADD COLUMN     "undone_at" TIMESTAMPTZ(3);

-- CreateTable
CREATE TABLE "sync_bases" (
    "project_id" INTEGER NOT NULL,
    "id" TEXT NOT NULL,
    "locale" TEXT NOT NULL,
    "namespace" TEXT NOT NULL,
    "content" BYTEA NOT NULL,
    "undone_to" JSONB,
    "stored_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "sync_bases_pkey" PRIMARY KEY ("project_id","id")
);

-- CreateTable
CREATE TABLE "pushed_files" (
    "project_id" INTEGER NOT NULL,
    "path_hash" TEXT NOT NULL,
    "fingerprint" TEXT NOT NULL,
    "bases" TEXT[],
    "summary" JSONB NOT NULL,

    CONSTRAINT "pushed_files_pkey" PRIMARY KEY ("project_id","path_hash")
);

-- AddForeignKey
ALTER TABLE "sync_bases" ADD CONSTRAINT "sync_bases_project_id_fkey" FOREIGN KEY ("project_id") REFERENCES "projects"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "pushed_files" ADD CONSTRAINT "pushed_files_project_id_fkey" FOREIGN KEY ("project_id") REFERENCES "projects"("id") ON DELETE CASCADE ON UPDATE CASCADE;
