import { groupBy } from '../model/collections.js';
import { keyOfQuestion, type FollowUp, type Question } from '../model/follow-up.js';

/** A yes or a no, which may change once the questions that it rests on are answered. */
export interface Claim {
  holds: boolean;
  questions: Question[];
}

/** The follow-ups that have been made. Code that reads one returns its question, with what it made of the answer. */
export class Answers {
  private readonly known: Map<string, FollowUp>;

  constructor(readonly all: FollowUp[]) {
    this.known = new Map(all.map((followUp) => [keyOfQuestion(followUp), followUp]));
  }

  /** Nothing until the question has been put to the machine. */
  to(question: Question): FollowUp | undefined {
    return this.known.get(keyOfQuestion(question));
  }

  /** Those that have no answer yet, each once. */
  openAmong(questions: Question[]): Question[] {
    const open = questions.filter((question) => !this.to(question));
    return [...groupBy(open, keyOfQuestion).values()].map(([first]) => first);
  }
}
