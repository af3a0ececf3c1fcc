import { notice } from "../../cli/output.ts";
import {
  type Composition,
  jointProblems,
  messageFrom,
  messageProblems,
  recoverComposition,
  textOf,
} from "../../compose/composition.ts";
import { describeProblem } from "../../convention/answers.ts";
import type { Answers } from "../../convention/model.ts";
import { headerOf } from "../../convention/render.ts";
import { clearKeptAnswers, keepAnswers, readKeptAnswers, retireKeptAnswers } from "../../drafts/answers.ts";
import { isDraftKept, readKeptMessage, saveDraft } from "../../drafts/draft.ts";
import { editMessage, editText } from "../../drafts/editor.ts";
import { Failure } from "../../failure.ts";
import { choose } from "../../prompt/choose.ts";
import { limitsHeader, shouldLint, startingPoint, type Task, type WrittenMessage } from "./answers.ts";
import { AnswerForm } from "./questions.ts";

interface Kept {
  message?: string;
  answers?: Answers;
}

/** The questions, the preview and the user's edits, with the work on disk at every step. */
class MessagePrompt {
  private form: AnswerForm | undefined;
  private isKept = false;
  private readonly isDryRun: boolean;

  constructor(private readonly task: Task) {
    this.isDryRun = task.flags["dry-run"] ?? false;
  }

  async run(standing: string | undefined): Promise<WrittenMessage> {
    const { answers, setAside } = this.isDryRun ? {} : readKeptAnswers(this.task.context.repository);
    if (setAside) notice(`gitmit: warning: the kept answers cannot be read, and are now in ${setAside}.`);
    try {
      return standing === undefined ? await this.compose(answers) : await this.review({ message: standing });
    } catch (error) {
      if (!(error instanceof Failure) || error.kind !== "cancelled") throw error;
      const isKept = this.isKept && isDraftKept(this.task.context.repository);
      const kept = isKept ? " What you wrote is kept for next time." : "";
      throw new Failure("cancelled", `Cancelled. Nothing was committed.${kept}`);
    }
  }

  private async compose(keptAnswers: Answers | undefined): Promise<WrittenMessage> {
    const { task } = this;
    const given = task.given.answers;
    const kept = task.flags.draft || this.isDryRun ? {} : await this.offerKept(keptAnswers);
    if (kept.message !== undefined && given.size === 0) return this.review({ message: kept.message });
    const start = startingPoint({ ...task, earlier: kept.message ?? task.earlier });
    const form = this.begin({ ...start, answers: new Map([...start.answers, ...(kept.answers ?? []), ...given]) });
    const asked = await form.askAll(given);
    const written = this.conclude(form);
    return asked === 0 && this.isDryRun ? written : this.review(written);
  }

  private async offerKept(answers: Answers | undefined): Promise<Kept> {
    const { context, flags } = this.task;
    const message = readKeptMessage(context.repository);
    const said = [...(answers?.values() ?? [])].filter(Boolean).map(textOf).filter(Boolean);
    const choices = [
      ...(answers ? [{ value: { answers }, label: "Continue the answers", description: said.join(" · ") }] : []),
      ...(message ? [{ value: { message }, label: "Use the message", description: headerOf(message) }] : []),
    ];
    if (choices.length === 0) return {};
    const afresh = { value: {}, label: flags.amend ? "Start from the last commit" : "Start afresh" };
    const kept = await choose<Kept>(
      "Work is kept from last time",
      [...choices, afresh],
      flags.amend ? choices.length : 0,
    );
    if (answers && !kept.answers) retireKeptAnswers(context.repository);
    this.isKept = kept !== afresh.value;
    return kept;
  }

  private begin(start: Composition): AnswerForm {
    const { context } = this.task;
    this.form = new AnswerForm(this.task, start, (answers) => {
      if (this.isDryRun) return;
      this.isKept = keepAnswers(context.repository, answers);
    });
    return this.form;
  }

  private conclude(form: AnswerForm): WrittenMessage {
    const { repository } = this.task.context;
    const composition = form.composition();
    const message = messageFrom(composition);
    if (this.isDryRun) return { message, composition };
    this.isKept ||= form.hasOwnWords;
    if (this.isKept) saveDraft(repository, message);
    clearKeptAnswers(repository);
    return { message, composition };
  }

  private async review(written: WrittenMessage): Promise<WrittenMessage> {
    const { message } = written;
    const problems = this.problemsOf(written);
    notice(`\n${message.replace(/^(?=.)/gm, "   ")}\n`);
    for (const problem of problems) notice(`✗ ${problem}`);
    const accept = this.isDryRun ? "Print it" : this.task.flags.amend ? "Amend the last commit" : "Commit";
    const action = await choose(problems.length > 0 ? "The message needs a change" : "Use this message?", [
      ...(problems.length > 0 ? [] : [{ value: "accept", label: accept }]),
      { value: "change", label: "Change an answer" },
      { value: "edit", label: "Edit in your editor" },
      { value: "cancel", label: "Cancel" },
    ]);
    if (action === "accept") return written;
    if (action === "cancel") throw new Failure("cancelled", "Cancelled.");
    return this.review(action === "edit" ? await this.edit(written) : await this.change(written));
  }

  private problemsOf({ message, composition }: WrittenMessage): string[] {
    const { context, convention } = this.task;
    if (shouldLint(this.task, message)) return messageProblems(context.settings, convention, message);
    const problems = composition && limitsHeader(this.task) ? jointProblems(composition) : [];
    return problems.map(describeProblem);
  }

  private async change(written: WrittenMessage): Promise<WrittenMessage> {
    const { message, composition } = written;
    const form = (composition && this.form) ?? this.begin(recoverComposition(this.task.convention, message));
    return (await form.changeOne()) ? this.conclude(form) : written;
  }

  private async edit(written: WrittenMessage): Promise<WrittenMessage> {
    const { repository } = this.task.context;
    const message = await (this.isDryRun ? editText : editMessage)(repository, written.message);
    this.isKept = !this.isDryRun;
    if (message) return message === written.message ? written : { message };
    notice("The edited message is empty, so the one before it stands.");
    if (this.isKept) saveDraft(repository, written.message);
    return written;
  }
}

/** `standing` is a finished message, such as git's for a merge, which needs no questions. */
export function promptForMessage(task: Task, standing: string | undefined): Promise<WrittenMessage> {
  return new MessagePrompt(task).run(standing);
}
