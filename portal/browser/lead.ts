import { expect, test } from "vitest";
import type { Job } from "./job";
import { COMMENT } from "./signers";

const CHANGE = "桥台位置调整（虚构）";

export function create(job: Job): void {
  test("a designer signs in and creates a project", async () => {
    const designer = await job.as("designer");
    const { page } = designer;
    await designer.follow("新建项目");
    await page.getByLabel("项目名称").fill(job.name);
    for (const account of ["checker", "reviewer", "approver", "monitor"]) {
      await page.getByLabel("查找用户").fill(account);
      await page.getByRole("row", { name: account }).getByRole("checkbox").check();
    }
    await page.getByLabel("查找用户").press("Enter");
    await designer.sees(/^已选：.*示例复核人/);
    await page.getByLabel("查找用户").clear();
    await designer.inspect("new-project");
    await designer.press("创建");
    await designer.sees("尚未上传任何文件");
    expect(await page.innerText("h1")).toBe(job.name);
    job.project = page.url().replace(/\/files$/, "");

    await designer.open("进度", "成员");
    await page.getByLabel("查找用户").fill("document");
    await page.getByRole("row", { name: "document-controller" }).getByRole("checkbox").check();
    await designer.press("保存");
    await designer.sees("已保存");
    await designer.inspect("members");
  });
}

/** While the design waits for its check. */
export function assign(job: Job): void {
  test("the lead sets a deadline and gives the task to one checker, on the live diagram's page", async () => {
    const lead = await job.as("designer");
    const { page } = lead;
    await lead.open("进度", "流程与期限");
    await page.locator(".diagram .waiting", { hasText: "复核" }).waitFor();
    const day = `${new Date().getFullYear() + 1}-01-31`;
    await page.getByLabel("复核的期限").fill(`${day}T17:00`);
    await lead.press("保存");
    await lead.sees(`期限 ${day} 17:00`);
    await page.getByRole("combobox", { name: "办理人" }).click();
    await page.getByTitle("示例复核人").click();
    await lead.press("改派");
    await lead.sees("已指派");
    await lead.inspect("process");
  });
}

export function oversee(job: Job): void {
  test("the audit trail holds the rejection, a design change opens, and the portal speaks English", async () => {
    const lead = await job.as("designer");
    const { page } = lead;
    await lead.open("进度", "记录");
    await lead.sees("散列链完整");
    await lead.follow("签署与发布");
    await lead.sees(COMMENT);
    await lead.inspect("audit");

    await lead.press("English");
    await lead.open("Progress");
    await lead.press("Open a design change");
    await page.getByLabel("Reason for the change").fill(CHANGE);
    await lead.press("Open the change");
    await page.getByRole("alert").getByText(CHANGE).waitFor();
    await lead.inspect("progress-english");
    await lead.follow("Projects");
    await lead.panel("Preliminary design").getByRole("link", { name: job.name }).waitFor();
    await lead.inspect("projects-english");
    await lead.press("示例设计人");
    await page.getByRole("menuitem", { name: "Sign out" }).click();
    await page.locator("#username").waitFor();
  });
}
