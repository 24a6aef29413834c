// A doubly linked list whose members carry the links, so that joining and leaving allocate nothing.

import { isEarlier, type Link } from './task.js';

export class List<Member extends Link> {
  first: Member | null = null;
  last: Member | null = null;

  add(member: Member): void {
    const last = this.last;
    this.last = member;
    if (last === null) {
      this.first = member;
    } else {
      last.next = member;
      member.prev = last;
    }
  }

  addFirst(member: Member): void {
    const first = this.first;
    this.first = member;
    if (first === null) {
      this.last = member;
    } else {
      first.prev = member;
      member.next = first;
    }
  }

  /** Removes the first member. The list must not be empty. */
  take(): Member {
    const member = this.first as Member;
    const next = member.next as Member | null;
    this.first = next;
    if (next === null) {
      this.last = null;
    } else {
      next.prev = null;
      member.next = null;
    }
    return member;
  }

  remove(member: Member): void {
    const next = member.next as Member | null;
    const prev = member.prev as Member | null;
    if (prev === null) this.first = next;
    else prev.next = next;
    if (next === null) this.last = prev;
    else next.prev = prev;
    member.next = member.prev = null;
  }

  /** Gives a member that had to leave, and has joined again, the place that its old ticket entitles it to. */
  restore(member: Member, ticket: number): void {
    member.ticket = ticket;
    if (member.prev === null || isEarlier(member.prev.ticket, ticket)) return;
    let later = this.first as Link;
    while (isEarlier(later.ticket, ticket)) later = later.next as Link;
    this.remove(member);
    member.prev = later.prev;
    member.next = later;
    if (later.prev === null) this.first = member;
    else later.prev.next = member;
    later.prev = member;
  }

  *[Symbol.iterator](): Generator<Member> {
    for (let member = this.first; member !== null; member = member.next as Member | null) yield member;
  }
}
