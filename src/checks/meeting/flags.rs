//! What the branches on the threads' ways need of fields, and whether those needs fit together.

use std::cmp::Reverse;

use super::claims::{Claim, claim};
use super::{Attempt, Refutation};
use crate::finding::Confidence;
use crate::lift::ir::{Access, Value, ValueId};
use crate::limits::CALLS_SEARCHED_FOR_FLAGS;
use crate::models::Test;
use crate::program::{Code, FieldId, Label, OpSite, Program};
use crate::summary::{FrameId, Obj, Term};

/// What a field is compared with.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Comparand {
    /// Zero is also false and `null`.
    Int(i64),
    Constant(FieldId),
    CurrentThread,
}

impl From<Label> for Comparand {
    fn from(label: Label) -> Comparand {
        match label {
            Label::Int(int) => Comparand::Int(int),
            Label::Constant(field) => Comparand::Constant(field),
        }
    }
}

/// A thread takes its way only if `field`, at `path`, is or is not `value`.
struct Need {
    thread: usize,
    path: Obj,
    field: FieldId,
    value: Comparand,
    is_equal: bool,
    /// The thread has changed the atomic there as it tested it, so no other finds the same.
    is_claim: bool,
    /// Larger for a test that the thread makes later.
    turn: (Reverse<usize>, usize),
}

impl Need {
    /// Whether its own thread has found the field true or filled before, and nothing can have cleared it since.
    fn is_outdated_by(&self, program: &Program, earlier: &Need) -> bool {
        self.thread == earlier.thread
            && earlier.turn < self.turn
            && (earlier.value, earlier.is_equal) == (Comparand::Int(0), false)
            && program.stays_set(self.field)
    }

    fn contradicts(&self, other: &Need) -> bool {
        match (self.value, other.value) {
            (a, b) if self.is_claim || other.is_claim => {
                self.is_claim
                    && other.is_claim
                    && a == b
                    && self.is_equal == other.is_equal
                    && self.thread != other.thread
            }
            (Comparand::CurrentThread, Comparand::CurrentThread) => {
                self.is_equal && other.is_equal && self.thread != other.thread
            }
            (a, b) if a == b => self.is_equal != other.is_equal,
            (Comparand::Int(_), Comparand::Int(_)) | (Comparand::Constant(_), Comparand::Constant(_)) => {
                self.is_equal && other.is_equal
            }
            _ => false,
        }
    }
}

impl Attempt<'_, '_> {
    pub(super) fn check_flags(&mut self) -> Result<(), Refutation> {
        let program = self.program;
        let needs: Vec<Need> = (0..self.ways.len()).flat_map(|thread| self.needs(thread)).collect();
        for need in needs.iter().filter(|need| need.path != Obj::UNKNOWN) {
            for other in needs.iter().filter(|other| other.path == need.path && need.contradicts(other)) {
                if self.runs[need.thread] != self.runs[other.thread] && self.may_be_of_two_parts(need.path) {
                    self.at_most(Confidence::Medium);
                    continue;
                }
                let is_fixed = program.field(need.field).access.contains(Access::FINAL) && !need.is_claim;
                if is_fixed && self.is_one_object(need.path) {
                    return Err(Refutation::OppositeFlags);
                }
                // State changes all the time; a setting, or an object's own thread, seldom while threads run.
                if need.is_claim
                    || need.value == Comparand::CurrentThread
                    || (program.is_setting(need.field) && !(is_fixed && self.has_replaced_holder(need.path)))
                    || (need.is_outdated_by(program, other) && self.is_one_object(need.path))
                {
                    self.at_most(Confidence::Low);
                } else if need.thread != other.thread {
                    self.at_most(Confidence::Medium);
                }
            }
        }
        Ok(())
    }

    /// Whether the flag's holder is one of several that share their owner's locks. The cycle then takes two of them
    /// for one only because they have one owner.
    fn may_be_of_two_parts(&mut self, flag: Obj) -> bool {
        let program = self.program;
        let held = (0..self.ways.len()).map(|thread| self.resolved(thread, self.ways[thread].held_object));
        let (locks, heap) = (held.collect::<Vec<_>>(), &self.unifier.heap);
        let Some(root) = heap.path(flag).last() else { return false };
        let Term::This(class, _) = heap.term(root) else { return false };
        let is_given = |part| {
            heap.term(part)
                .field()
                .is_some_and(|it| program.field_facts(it).is_injected && !program.is_given_own_lock(it))
        };
        let is_one_per_owner = matches!(program.allocations(class), [site] if {
            let maker = program.code(site.method);
            maker.method.name.is_initialiser() && !maker.body.block_at(site.op).in_loop()
        });
        !heap.path(flag).skip(1).any(is_given)
            && locks.iter().all(|&lock| heap.path(lock).last() != Some(root) || heap.path(lock).any(is_given))
            && !is_one_per_owner
    }

    /// Whether the path cannot lead to another holder in each thread: by a field that changes, or from a loop.
    fn is_one_object(&self, path: Obj) -> bool {
        let heap = &self.unifier.heap;
        heap.path(path).all(|part| match (heap.term(part), heap.allocation(part)) {
            (Term::Field(_, field) | Term::Static(field), _) => {
                part == path || self.program.field_facts(field).is_stable
            }
            (_, Some((env, site))) => !heap.code(env).body.block_at(site.op).in_loop(),
            // A constructor's argument, such as the loop's counter.
            (Term::Local(..), None) => part != path,
            _ => true,
        })
    }

    /// Whether a field on the way to the flag is given another object at will, and not only on its first use.
    fn has_replaced_holder(&self, flag: Obj) -> bool {
        let (program, heap) = (self.program, &self.unifier.heap);
        let replaces = |write: &OpSite| {
            let writer = program.method(write.method);
            !writer.name.is_initialiser() && writer.body.block_at(write.op).is_unconditional()
        };
        let mut fields = heap.path(flag).skip(1).filter_map(|part| heap.term(part).field());
        fields.any(|field| program.writes(field).iter().any(replaces))
    }

    fn needs(&mut self, thread: usize) -> Vec<Need> {
        let (program, way) = (self.program, &self.ways[thread]);
        let strand = way.summary.frame(way.pair.at.frame).strand;
        let mut needs = Vec::new();
        for (height, place) in way.summary.stack(way.pair.at).take(CALLS_SEARCHED_FOR_FLAGS).enumerate() {
            let code = program.code(way.summary.method(place.frame));
            // A strand's first frame stands at the hand-off, in the code of the thread that started it.
            let frame = way.summary.frame(place.frame);
            let is_own_thread = frame.strand == strand && (place.frame != strand || frame.caller.is_none());
            let Some(op) = place.op else { continue };
            for case in code.cases_around(op) {
                let Some(field) = program.field_read_by(code, case.subject) else { continue };
                let (path, (labels, is_equal)) =
                    (self.flag(thread, place.frame, case.subject, field), program.labels_of(code, case));
                let turn = (Reverse(height), 0);
                needs.extend(labels.into_iter().map(|label| Need {
                    thread,
                    path,
                    field,
                    value: label.into(),
                    is_equal,
                    is_claim: false,
                    turn,
                }));
            }
            for (index, ([left, right], is_equal)) in code.body.equalities(op).enumerate() {
                let turn = (Reverse(height), index);
                if is_own_thread
                    && let Some(Claim { atomic, field, value, is_equal }) =
                        claim(program, code, [left, right], is_equal, op)
                {
                    let path = self.flag(thread, place.frame, atomic, field);
                    needs.push(Need { thread, path, field, value, is_equal, is_claim: true, turn });
                }
                let ((left, right), is_equal) = match compared_by_equals(code, left, right) {
                    Some(operands) => (operands, !is_equal),
                    None => ((left, right), is_equal),
                };
                let sides = |(read, other)| {
                    let value = comparand(program, code, other)?;
                    if let Some(field) = program.field_read_by(code, read) {
                        return Some((read, field, value, is_equal));
                    }
                    let test = program.field_test_by(code, read).filter(|_| value == Comparand::Int(0))?;
                    let value = if test.is_for_thread { Comparand::CurrentThread } else { value };
                    Some((read, test.field, value, is_equal == test.is_false_if_equal))
                };
                let Some((read, field, value, is_equal)) =
                    [(left, right), (right, left)].into_iter().find_map(sides)
                else {
                    continue;
                };
                if is_own_thread || value != Comparand::CurrentThread {
                    let path = self.flag(thread, place.frame, read, field);
                    needs.push(Need { thread, path, field, value, is_equal, is_claim: false, turn });
                }
            }
        }
        needs
    }

    /// The path of the field that the frame has read, by itself or by a getter.
    fn flag(&mut self, thread: usize, frame: FrameId, read: ValueId, field: FieldId) -> Obj {
        let env = self.import_env(thread, frame);
        let heap = &mut self.unifier.heap;
        let code = heap.code(env);
        let path = match code.body.value(read) {
            Value::Result(call) => {
                let holder = heap.value(env, code.operands(call.op)[0]);
                heap.intern(Term::Field(heap.bare(holder), field))
            }
            _ => heap.value(env, read),
        };
        let path = self.as_passed(thread, frame, path);
        self.unifier.resolve(path)
    }

    /// The path as its frame's caller has it. A walk leaves open an argument that only a test needs.
    fn as_passed(&mut self, thread: usize, frame: FrameId, path: Obj) -> Obj {
        let (summary, path) = (self.ways[thread].summary, self.unifier.heap.bare(path));
        match self.unifier.heap.term(path) {
            Term::Field(holder, field) => {
                let holder = self.as_passed(thread, frame, holder);
                self.unifier.heap.intern(Term::Field(holder, field))
            }
            Term::Param(method, index, _)
                if method == summary.method(frame)
                    && let Some((caller, op)) = summary.plain_call_of(self.program, frame) =>
            {
                let env = self.import_env(thread, caller);
                let heap = &mut self.unifier.heap;
                let Some(&operand) = heap.code(env).operands(op).get(usize::from(index)) else { return path };
                match heap.operand(env, operand, op) {
                    Obj::UNKNOWN => path,
                    passed => self.as_passed(thread, caller, passed),
                }
            }
            _ => path,
        }
    }
}

/// For a branch that tests the result of an `equals` against false: the two objects.
fn compared_by_equals(code: Code<'_>, result: ValueId, zero: ValueId) -> Option<(ValueId, ValueId)> {
    let call = code.body.maker(result).filter(|_| code.int(zero) == Some(0))?;
    let (Some(Test::Same), &[left, right]) = (code.model_at(call)?.tests, code.operands(call)) else {
        return None;
    };
    Some((left, right))
}

pub(super) fn comparand(program: &Program, code: Code<'_>, value: ValueId) -> Option<Comparand> {
    match code.body.value(value) {
        Value::Null => Some(Comparand::Int(0)),
        Value::Int(_) | Value::Long(_) => code.int(value).map(Comparand::Int),
        Value::Static(field) => {
            program.is_one_of_a_kind(code.field(field)).then_some(Comparand::Constant(code.field(field)))
        }
        Value::Result(made) => {
            code.model_at(made.op)?.gives_current_thread().then_some(Comparand::CurrentThread)
        }
        _ => None,
    }
}
