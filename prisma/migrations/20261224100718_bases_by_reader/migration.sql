-- AlterTable
ALTER TABLE "sync_bases" ADD COLUMN     "by_reader" BOOLEAN NOT NULL DEFAULT false;
