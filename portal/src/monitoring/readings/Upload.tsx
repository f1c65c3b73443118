import { useMutation } from "@tanstack/react-query";
import { Alert, Button, Input } from "antd";
import { useState } from "react";
import { Link } from "react-router";
import { call } from "../../api/http";
import { useLanguage } from "../../language/language";
import { DownloadButton } from "../../ui/DownloadButton";
import { Failure } from "../../ui/Failure";
import { Field } from "../../ui/Field";
import { FileDrop } from "../../ui/FileDrop";
import { Form } from "../../ui/Form";
import { Problems } from "../../ui/Problems";
import { SectionLink } from "../marks";
import type { Import } from "../records";
import { useDraft, useSending, useSite } from "../site";
import { tally } from "../words";
import { Contents } from "./Contents";
import { type Answers, Questions } from "./Questions";

interface Offer {
  files: File[];
  answers: Answers;
}

function form({ files, answers }: Offer, reason = ""): FormData {
  const data = new FormData();
  for (const file of files) data.append("files", file);
  data.append("options", new Blob([JSON.stringify(answers)], { type: "application/json" }));
  data.append("reason", reason);
  return data;
}

/** Shows how spreadsheets would be read and what they would bring about, and then keeps them. */
export function Upload() {
  const { language, t } = useLanguage();
  const { at } = useSite();
  const [shown, setShown] = useState<Import>();
  const [answers, setAnswers] = useState<Answers>({});
  const { draft, change, forget } = useDraft("upload", { reason: "" });
  const previewing = useMutation({
    mutationFn: (offer: Offer) => call<Import>("POST", at`/imports/preview`, form(offer)),
  });
  const close = () => {
    previewing.reset();
    setShown(undefined);
    forget();
  };
  const sending = useSending<Import>("POST", at`/imports`, close);
  const look = (offer: Offer) => {
    sending.reset();
    previewing.mutate(offer, { onSuccess: (preview) => setShown(preview) });
  };
  const choose = (files: File[]) => {
    if (sending.isPending) return;
    const none = {};
    setShown(undefined);
    setAnswers(none);
    look({ files, answers: none });
  };
  const offer = previewing.variables;
  const ready = previewing.isSuccess && offer?.answers === answers && !shown?.refused;
  return (
    <div className="panel">
      <FileDrop
        label={t("选择观测表格", "Choose spreadsheets")}
        busy={previewing.isPending}
        chosen={Boolean(shown)}
        onFiles={choose}
        about={
          <>
            <p>
              {t(
                "或拖到此处。XLSX、XLS 或 CSV；每行一个读数或每列一个测点，高程或累计值均可。先预览，确认后才保存。",
                "Or drop them here: XLSX, XLS or CSV, a reading to a row or an instrument to a column, levels or cumulative values. Nothing is kept before you confirm.",
              )}
            </p>
            <div>
              {t("已列好本项目测点的空白表：", "A blank one that lists this project's instruments: ")}
              <DownloadButton
                from={at`/imports/template.xlsx?language=${language.toUpperCase()}`}
                name={t("观测记录表.xlsx", "readings.xlsx")}
              />
            </div>
          </>
        }
      >
        <Failure error={previewing.error} />
        {sending.data && <Kept upload={sending.data} />}
        {shown && offer && (
          <>
            <Alert
              showIcon
              type={shown.refused ? "error" : "info"}
              title={
                shown.refused
                  ? t(
                      "表格有误或有待回答的问题，尚未保存。",
                      "The sheets have errors or open questions, and are not kept.",
                    )
                  : t("尚未保存。", "Not kept yet: ") + tally(shown, t)
              }
              description={shown.files.map(({ name }) => name).join(t("、", ", "))}
            />
            {shown.problems.length > 0 && <Problems problems={shown.problems} />}
            <Questions
              asked={shown.questions}
              answers={answers}
              onChange={setAnswers}
              onSubmit={() => look({ ...offer, answers })}
              busy={previewing.isPending}
            />
            <Contents upload={shown} />
            <Form
              onSubmit={() =>
                ready && !sending.isPending && sending.mutate(form(offer, shown.corrected > 0 ? draft.reason : ""))
              }
            >
              {shown.stops.length > 0 && (
                <Alert
                  type="warning"
                  showIcon
                  title={t(
                    `保存后 ${shown.stops.join("、")} 会报警并停止填筑。请先核对。`,
                    `Keeping them raises an alarm and stops the filling at ${shown.stops.join(", ")}. Check first.`,
                  )}
                />
              )}
              {shown.corrected > 0 && (
                <Field name={t("更正原因", "Reason for the corrections")}>
                  {(id) => (
                    <Input
                      id={id}
                      required
                      maxLength={500}
                      value={draft.reason}
                      onChange={({ target }) => change({ reason: target.value })}
                    />
                  )}
                </Field>
              )}
              <Failure error={sending.error} />
              <div className="row">
                <Button type="primary" htmlType="submit" disabled={!ready} loading={sending.isPending}>
                  {t("确认保存", "Keep these readings")}
                </Button>
                <Button onClick={close}>{t("取消", "Cancel")}</Button>
              </div>
            </Form>
          </>
        )}
      </FileDrop>
    </div>
  );
}

function Kept({ upload }: { upload: Import }) {
  const { t } = useLanguage();
  const { sections, at } = useSite();
  return (
    <>
      <Alert type="success" showIcon title={t("已保存。", "Kept: ") + tally(upload, t)} />
      {sections
        .filter(({ id }) => upload.stops.includes(id))
        .map(({ id, chainage, alarm }) => (
          <Alert
            key={id}
            type="error"
            showIcon
            title={t(
              `${id}（${chainage}）读数超限，须立即停止填筑。`,
              `${id} (${chainage}) is beyond a limit. Filling must stop now.`,
            )}
            action={
              alarm ? (
                <Link to={at`/alarms/${alarm}`}>{t(`报警 ${alarm}`, `Alarm ${alarm}`)}</Link>
              ) : (
                <SectionLink id={id} />
              )
            }
          />
        ))}
    </>
  );
}
