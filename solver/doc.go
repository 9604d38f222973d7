// Package solver schedules the trains of a network so that none collide.
//
// [Solve] finds a schedule with the least delay or finish and proves that it is
// least, or proves that there is none. [Formula] gives a schedule in closed form,
// without search. [Explain] finds the lines that force a delay, and [Hunt] looks
// for networks that need a large one. [WriteCNF], [WriteSMT] and [WriteGraph] put
// the question to other solvers.
//
// Package sim shares no code with this one, and can check any schedule.
package solver
