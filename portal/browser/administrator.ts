import { expect, test } from "vitest";
import type { Job } from "./job";

export function administer(job: Job): void {
  test("an administrator adds and disables a user, and sees no project of others", async () => {
    const administrator = await job.as("administrator", "/admin/users/new");
    const { page } = administrator;
    const username = `test-${Date.now()}`;
    await page.getByLabel(/^账号/).fill(username);
    await page.getByLabel(/^姓名/).fill("测试账号（虚构）");
    await page.getByRole("checkbox", { name: "监测" }).check();
    await administrator.press("创建");
    expect(await page.locator(".secret").innerText()).toMatch(/^(\w{4}-){3}\w{4}$/);
    await page.getByLabel("查找用户").fill(username);
    const row = page.getByRole("row", { name: username });
    await row.getByRole("link").click();
    await page.getByRole("checkbox", { name: /^停用/ }).check();
    await administrator.press("保存");
    await row.getByText("已停用").waitFor();
    await administrator.inspect("users");

    await administrator.follow("图签");
    await page.getByLabel("图号格式").fill("{stage}{volume}-{nn}");
    await administrator.sees("S1-03");
    await administrator.inspect("letterhead");
    await administrator.follow("故障");
    await administrator.inspect("incidents");

    await page.goto(job.project);
    await page.getByRole("alert").waitFor();
    expect(await page.getByText(job.name).count()).toBe(0);
    administrator.wasRefused(404);
  });
}
