import type { Locator, Page } from 'playwright-core';
import type { ServerProcess } from '../../server/testing/index.ts';
import { vi } from 'vitest';

export const admin = {
  name: 'Admin',
  email: 'admin@example.org',
  password: 'a long enough password',
};

export function button(within: Page | Locator, name: string | RegExp): Locator {
  return within.getByRole('button', { name, exact: true });
}

/** Follows the link that a fresh server prints, and ends signed in as the admin. */
export async function createFirstAccount(page: Page, server: ServerProcess): Promise<void> {
  const link = await vi.waitUntil(() => /http\S+\/setup#[\w-]+/.exec(server.output())?.[0], 10_000);
  await page.goto(link);
  await page.getByLabel('Name').fill(admin.name);
  await page.getByLabel('Email').fill(admin.email);
  await page.getByLabel('Password').fill(admin.password);
  await button(page, 'Create account').click();
  await page.getByRole('heading', { name: 'Projects' }).waitFor();
}

/** Fills in the sign-in form that the page shows. */
export async function signIn(page: Page, { email, password } = admin): Promise<void> {
  await page.getByLabel('Email').fill(email);
  await page.getByLabel('Password').fill(password);
  await button(page, 'Sign in').click();
}

export async function openScreen(page: Page, label: string): Promise<void> {
  await page
    .getByRole('complementary', { name: 'Sidebar' })
    .getByRole('link', { name: label, exact: true })
    .click();
}

/** Picks an option of the select with this label. */
export async function choose(page: Page, label: string, option: string): Promise<void> {
  await page.getByRole('button', { name: new RegExp(` ${label}$`) }).click();
  await page
    .getByRole('listbox', { name: label })
    .getByRole('option', { name: option })
    .first()
    .click();
}

export function editorInput(page: Page): Locator {
  return page.getByRole('textbox', { name: /^Text in / }).first();
}

export async function save(page: Page, action = 'Save'): Promise<void> {
  await button(page, action).click();
  await page.getByText('Saved', { exact: true }).waitFor();
}

/** The text of a block that has a copy button. */
export function copiedText(page: Page, label: string): Promise<string> {
  return page.getByRole('group', { name: label }).locator('pre').innerText();
}

/** A client of the REST API under `/api/v1`, which throws on a refusal. */
export function apiClient({ url, token }: { url: string; token: string }) {
  return async (method: string, path: string, body?: unknown) => {
    const response = await fetch(`${url}/api/v1${path}`, {
      method,
      headers: {
        authorization: `Bearer ${token}`,
        ...(body ? { 'content-type': 'application/json' } : {}),
      },
      body: JSON.stringify(body),
    });
    if (!response.ok) throw new Error(`${method} ${path}: ${await response.text()}`);
    return response.status === 204 ? undefined : response.json();
  };
}
