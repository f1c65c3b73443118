// The main job on a running platform, one account for each role. Each test goes on from the one before.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import type { Browser } from "playwright-core";
import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { csv, entries, files } from "./example";
import { openBrowser, Visitor } from "./visitor";

const NAME = `浏览器测试 <b>${Date.now()}</b>（虚构）`;
const COMMENT = "填筑期偏短，请改为 8 个月。<script>alert(1)</script>";
const REASON = "已安排试桩验证";
const SERVICE_WORK = 180_000;

let browser: Browser;
let designer: Visitor;
let checker: Visitor;
let project: string;
const visitors: Visitor[] = [];

async function signIn(account: string, address?: string): Promise<Visitor> {
  const visitor = await Visitor.signIn(browser, account, address);
  visitors.push(visitor);
  return visitor;
}

async function openOwnTask(): Promise<void> {
  await designer.page.getByRole("link", { name: /^待我处理/ }).click({ timeout: SERVICE_WORK });
  await designer.page.getByLabel("意见").waitFor();
}

async function decide(visitor: Visitor, action: string): Promise<void> {
  await visitor.press(action);
  await visitor.page.waitForURL(project);
}

async function submit(): Promise<void> {
  for (const reason of await designer.page.getByLabel(/^理由：/).all()) await reason.fill(REASON);
  await decide(designer, "签署并提交");
}

async function takeFromInbox(visitor: Visitor): Promise<void> {
  await visitor.follow(/^待办/);
  await visitor.page.getByRole("link", { name: NAME }).click({ timeout: SERVICE_WORK });
  await visitor.page.getByLabel("意见").waitFor();
}

beforeAll(async () => {
  browser = await openBrowser();
});

afterEach(async ({ task }) => {
  if (task.result?.state === "fail") {
    for (const { page } of visitors) if (!page.isClosed()) console.log(page.url(), await page.innerText("body"));
  }
  expect(visitors.flatMap((visitor) => visitor.faults)).toEqual([]);
});

afterAll(() => browser?.close());

test("a designer signs in and creates a project", async () => {
  designer = await signIn("designer");
  const { page } = designer;
  await designer.follow("新建项目");
  await page.getByLabel("项目名称").fill(NAME);
  for (const account of ["checker", "reviewer", "approver"]) {
    await page.getByRole("row", { name: account }).getByRole("checkbox").check();
  }
  await designer.inspect("new-project");
  await designer.press("创建");
  await designer.sees("尚未上传任何文件");
  expect(await page.innerText("h1")).toBe(NAME);
  project = page.url().replace(/\/files$/, "");

  await designer.follow("成员");
  await page.getByRole("row", { name: "document-controller" }).getByRole("checkbox").check();
  await designer.press("保存");
  await designer.sees("已保存");
  await designer.inspect("members");
});

test("a bad file is refused by row and column, and good files are read", async () => {
  const { page } = designer;
  await designer.follow("资料");
  const chooser = page.locator("input[type=file]");
  await chooser.setInputFiles(csv("bad.csv", ["孔号,层号,岩土名称,层底深度(m)", "ZK1,1,黏土,2", "ZK1,2,淤泥,很深"]));
  const problem = page.getByRole("row", { name: /很深/ }).getByRole("cell");
  await problem.first().waitFor();
  expect((await problem.allInnerTexts()).slice(0, 4)).toEqual(["错误", "bad.csv", "3", expect.stringMatching(/^D/)]);
  expect(await page.getByRole("button", { name: "确认上传" }).isDisabled()).toBe(true);
  await designer.inspect("files-refused");

  await chooser.setInputFiles([...files, csv("water.csv", ["孔号,水位", "ZK10,9.5"])]);
  await page.getByRole("combobox", { name: "水位 的含义" }).click();
  await page.getByTitle("稳定水位埋深", { exact: true }).click();
  await designer.sees("人工指定");
  await designer.inspect("files-preview");
  await designer.press("确认上传");
  await designer.sees("资料可用于设计");
  await designer.press("第 2 版的变化");
  await designer.sees("新划分的路段");
  await designer.inspect("files");
  await designer.follow("钻孔");
  await designer.follow("ZK10");
  await page.getByRole("img", { name: "ZK10 柱状图" }).waitFor();
  await designer.inspect("holes");
});

test("the design lists what is missing, and cannot be submitted until that is entered", async () => {
  const { page } = designer;
  await designer.follow("进度");
  await designer.press("开始初步设计");
  await openOwnTask();
  await designer.sees(/缺少 \d+ 项输入/);
  expect(await page.getByRole("button", { name: "签署并提交" }).count()).toBe(0);
  await designer.inspect("task-blocked");

  await designer.follow("地层");
  const fields = designer.panel("待录入的参数").locator(".number input");
  await fields.first().waitFor();
  for (const field of await fields.all()) {
    await field.fill(entries.get((await field.getAttribute("aria-label")) ?? "") ?? "");
  }
  await designer.inspect("layers-missing");
  await designer.press("保存");
  await designer.sees(/已保存为资料第/);
  await designer
    .panel(/层的参数/)
    .getByText("录入", { exact: true })
    .first()
    .waitFor();
  await designer.inspect("layers");
  await openOwnTask();
  await decide(designer, "重新计算");
});

test("the profile opens a section, whose checks show their working", async () => {
  const { page } = designer;
  await openOwnTask();
  await designer.inspect("task-submit");
  await designer.follow("设计成果");
  await page.waitForURL(/designs\/2$/);
  await designer.inspect("design");
  await designer.panel("纵断面").getByRole("link").first().focus();
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("Enter");
  await page.waitForURL(/sections\/2$/);
  await designer
    .panel("验算")
    .getByRole("button", { name: /工后沉降/ })
    .first()
    .click();
  await page.reload();
  await page.locator(".formula sub").first().waitFor();
  await designer
    .panel("最危险滑动面")
    .getByRole("img", { name: /F = \d/ })
    .waitFor();
  await designer.panel("方案比选").getByText("采用", { exact: true }).waitFor();
  await designer.inspect("section");
});

test("the checker's count rises, and a rejection needs a comment", async () => {
  checker = await signIn("checker", "/tasks");
  const { page } = checker;
  await page.locator(".loading").waitFor({ state: "detached" });
  const waiting = await page.locator(".inbox li").count();
  await openOwnTask();
  await submit();
  await page.getByRole("link", { name: `待办 ${waiting + 1}` }).waitFor();
  await checker.inspect("inbox");
  await takeFromInbox(checker);
  await checker.press("退回");
  await page.getByRole("alert").filter({ hasText: "意见" }).waitFor();
  checker.wasRefused(422);
  await page.getByLabel("意见").fill(COMMENT);
  await page.reload();
  expect(await page.getByLabel("意见").inputValue()).toBe(COMMENT);
  await checker.inspect("task-check");
  await decide(checker, "退回");
});

test("two edits at once give a conflict, and neither is lost", async () => {
  const { page } = designer;
  await designer.sees(COMMENT);
  await designer.inspect("progress-rejected");
  await designer.follow("设计参数");
  await page.getByLabel("填筑期").fill("8");

  const other = await page.context().newPage();
  await other.goto(`${project}/prices`);
  await other.getByLabel("砂砾垫层").fill("135");
  await other.keyboard.press("Enter");
  await other.getByText(/已保存为资料第/).waitFor();
  await other.close();

  await designer.press("保存");
  await designer.sees("冲突");
  designer.wasRefused(409);
  await designer.inspect("factors-conflict");
  await designer.press("载入最新版本并保留我的修改");
  await designer.press("保存");
  await designer.sees(/已保存为资料第/);
  await page.reload();
  expect(await page.getByLabel("填筑期").inputValue()).toBe("8");
  await designer.follow("单价");
  expect(await page.getByLabel("砂砾垫层").inputValue()).toBe("135");
  await designer.inspect("prices");
});

test("the revised design is signed four times, the last on a phone", async () => {
  await openOwnTask();
  await decide(designer, "重新计算");
  await openOwnTask();
  await submit();
  for (const account of ["checker", "reviewer", "approver"]) {
    const visitor = account === "checker" ? checker : await signIn(account);
    if (account === "approver") await visitor.page.setViewportSize({ width: 390, height: 844 });
    await takeFromInbox(visitor);
    await decide(visitor, "同意并签署");
    await visitor.page.close();
  }
});

test("the document controller issues and downloads the package", async () => {
  const controller = await signIn("document-controller");
  const { page } = controller;
  await takeFromInbox(controller);
  await controller.inspect("task-issue");
  await decide(controller, "发布图册");
  await controller.sees("已发布");
  await controller.follow("图册");
  await controller
    .panel(/^图册 1/)
    .getByText("已发布")
    .waitFor();
  await controller.inspect("packages");

  const save = async (button: string | RegExp) => {
    const [download] = await Promise.all([page.waitForEvent("download"), controller.press(button)]);
    return readFileSync(await download.path());
  };
  const sheets = await save("package.pdf");
  expect(sheets.toString("latin1", 0, 5)).toBe("%PDF-");
  expect(createHash("sha256").update(sheets).digest("hex")).toBe(
    await page.getByRole("row", { name: "package.pdf" }).locator("code").getAttribute("title"),
  );
  expect((await save(/^下载全部/)).includes("calculations.pdf")).toBe(true);
  await page.close();
});

test("the audit trail holds the rejection, and the portal speaks English", async () => {
  await designer.follow("记录");
  await designer.sees(COMMENT);
  await designer.inspect("audit");
  await designer.press("English");
  await designer.follow("Progress");
  await designer.sees("Issued");
  await designer.inspect("progress-english");
  await designer.follow("Projects");
  await designer.page.getByRole("row", { name: NAME }).getByText("Issued").waitFor();
  await designer.inspect("projects-english");
  await designer.press("Sign out");
  await designer.page.locator("#username").waitFor();
});

test("an administrator sees the incidents, but not a project of others", async () => {
  const administrator = await signIn("administrator");
  await administrator.follow("故障");
  await administrator.inspect("incidents");
  await administrator.page.goto(project);
  await administrator.page.getByRole("alert").waitFor();
  expect(await administrator.page.getByText(NAME).count()).toBe(0);
  administrator.wasRefused(404);
});

test("no page has a serious accessibility finding", () => {
  expect(visitors.flatMap((visitor) => visitor.findings)).toEqual([]);
});
