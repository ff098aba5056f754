-- CreateEnum
CREATE TYPE "machine_job_status" AS ENUM ('running', 'cancelled', 'stopped', 'done');

-- CreateTable
CREATE TABLE "machine_providers" (
    "project_id" INTEGER NOT NULL,
    "kind" TEXT NOT NULL,
    "url" TEXT NOT NULL,
    "trusted" BOOLEAN NOT NULL,
    "encrypted_key" TEXT,
    "model" TEXT NOT NULL,
    "instructions" TEXT NOT NULL,
    "timeout_seconds" INTEGER NOT NULL,

    CONSTRAINT "machine_providers_pkey" PRIMARY KEY ("project_id")
);

-- CreateTable
CREATE TABLE "machine_jobs" (
    "locale_id" INTEGER NOT NULL,
    "status" "machine_job_status" NOT NULL,
    "turn" INTEGER NOT NULL,
    "cursor" INTEGER NOT NULL,
    "total" INTEGER NOT NULL,
    "drafted" INTEGER NOT NULL,
    "dropped" INTEGER NOT NULL,
    "skipped" INTEGER NOT NULL,
    "drops" JSONB NOT NULL,
    "problem" TEXT,
    "author" TEXT NOT NULL,
    "started_at" TIMESTAMPTZ(3) NOT NULL,
    "updated_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "machine_jobs_pkey" PRIMARY KEY ("locale_id")
);

-- AddForeignKey
ALTER TABLE "machine_providers" ADD CONSTRAINT "machine_providers_project_id_fkey" FOREIGN KEY ("project_id") REFERENCES "projects"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "machine_jobs" ADD CONSTRAINT "machine_jobs_locale_id_fkey" FOREIGN KEY ("locale_id") REFERENCES "locales"("id") ON DELETE CASCADE ON UPDATE CASCADE;
