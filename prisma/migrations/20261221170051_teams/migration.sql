-- AlterTable
ALTER TABLE "account_links" ADD COLUMN     "user_id" INTEGER;

-- AlterTable
ALTER TABLE "activities" ADD COLUMN     "restricted" BOOLEAN NOT NULL DEFAULT false;

-- AlterTable
ALTER TABLE "users" ADD COLUMN     "disabled" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "signed_in_at" TIMESTAMPTZ(3),
ADD COLUMN     "sso_identity" TEXT;

-- CreateIndex
CREATE UNIQUE INDEX "users_sso_identity_key" ON "users"("sso_identity");

-- AddForeignKey
ALTER TABLE "account_links" ADD CONSTRAINT "account_links_user_id_fkey" FOREIGN KEY ("user_id") REFERENCES "users"("id") ON DELETE CASCADE ON UPDATE CASCADE;
