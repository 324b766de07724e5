import { keyOfQuestion, type FollowUp, type Question } from '../model/follow-up.js';

/** The follow-ups that have been made, and the questions that the comparison would still like answered. */
export class Answers {
  private readonly known: Map<string, FollowUp>;
  private readonly unanswered = new Map<string, Question>();

  constructor(readonly all: FollowUp[]) {
    this.known = new Map(all.map((followUp) => [keyOfQuestion(followUp), followUp]));
  }

  /** Returns nothing until the question has been put to the machine. The comparison is then made again. */
  ask(question: Question): FollowUp | undefined {
    const key = keyOfQuestion(question);
    const answer = this.known.get(key);
    if (!answer && !this.unanswered.has(key)) this.unanswered.set(key, question);
    return answer;
  }

  /** The places of loss cost a build, and the other answers may leave nothing to explain, so those come first. */
  get open(): Question[] {
    const all = [...this.unanswered.values()];
    const first = all.filter(({ ask }) => ask === 'releases');
    return first.length > 0 ? first : all;
  }
}
