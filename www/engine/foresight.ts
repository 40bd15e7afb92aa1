// A drag asks the same few questions of one layout after another. They go to the worker along with
// the layout's source, since a round trip costs the page more than their answers do.
import type { Backend } from "./backends";
import type { Question, Reply, Request } from "./calls";

export type TimedReply = Reply & { milliseconds?: number };

/** Answers in order. A crash is the one answer to them all. */
export type BatchBackend = (requests: Request[]) => Promise<TimedReply[]>;

const ROUTINE: Question[] = ["needsTexLive", "sliders", "slidersOf", "ledgers", "advice"];

/** The picture waits for what is foreseen, so a question that took longer is left to be asked. */
const QUICK_MS = 3;

const isWhole = (reply: Reply | undefined): reply is TimedReply =>
  reply !== undefined && "value" in reply && reply.missing.length === 0;

export function withForesight(send: BatchBackend): Backend {
  /** The quick questions since the last layout was opened, by their text. */
  const habits = new Map<string, unknown[]>();
  const foreseen = new Map<unknown, Map<string, TimedReply>>();
  /** Nothing waits for these, so they go with the next request. */
  const closings: Request[] = [];

  async function sendAfterClosings(...requests: Request[]): Promise<TimedReply[]> {
    const count = closings.length;
    const replies = await send([...closings.splice(0), ...requests]);
    return replies.length > count ? replies.slice(count) : replies;
  }

  async function open(request: Request): Promise<Reply> {
    const [[id], questions, answers] = [request.args, [...habits], new Map<string, TimedReply>()];
    habits.clear();
    foreseen.set(id, answers);
    const asks = questions.map(([, args]): Request => ({ call: "ask", args: [id, ...args] }));
    const [reply, ...others] = await sendAfterClosings(request, ...asks);
    questions.forEach(([text], at) => {
      if (isWhole(reply) && isWhole(others[at])) answers.set(text, others[at]);
    });
    return reply!;
  }

  async function ask(request: Request): Promise<Reply> {
    const [id, ...question] = request.args;
    const text = JSON.stringify(question);
    const reply = foreseen.get(id)?.get(text) ?? (await sendAfterClosings(request))[0]!;
    foreseen.get(id)?.delete(text);
    // Pointing at one gap after another must not make a habit of each.
    for (const [known, [name]] of habits) if (name === question[0]) habits.delete(known);
    if (isWhole(reply) && reply.milliseconds! < QUICK_MS) habits.set(text, question);
    return reply;
  }

  return async (request) => {
    const { call, args } = request;
    if (call === "open") return open(request);
    if (call === "ask" && ROUTINE.includes(args[1] as Question)) return ask(request);
    if (call !== "close") return (await sendAfterClosings(request))[0]!;
    foreseen.delete(args[0]);
    closings.push(request);
    return { value: undefined, missing: [] };
  };
}
