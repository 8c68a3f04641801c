//! Two threads cannot need one field to be both true and false.

use super::{Attempt, Refutation};
use crate::lift::ir::{Access, Comparison, OpKind, Value, ValueId};
use crate::limits::CALLS_SEARCHED_FOR_FLAGS;
use crate::program::{Code, FieldId};
use crate::summary::{Env, Obj, Term};

impl Attempt<'_, '_> {
    pub(super) fn check_flags(&mut self) -> Result<(), Refutation> {
        let program = self.program;
        let is_final = |field| program.field(field).access.contains(Access::FINAL);
        if self.need_opposite_values(&is_final) { Err(Refutation::OppositeFlags) } else { Ok(()) }
    }

    /// A flag that only its users set is a setting, which is seldom changed while threads run.
    pub(super) fn need_opposite_settings(&mut self) -> bool {
        let program = self.program;
        self.need_opposite_values(&|field| program.is_setting(field))
    }

    fn need_opposite_values(&mut self, counts: &dyn Fn(FieldId) -> bool) -> bool {
        let needed: Vec<_> =
            (0..self.ways.len()).flat_map(|thread| self.flags_needed(thread, counts)).collect();
        needed.iter().any(|&(flag, is_set)| flag != Obj::UNKNOWN && needed.contains(&(flag, !is_set)))
    }

    fn flags_needed(&mut self, thread: usize, counts: &dyn Fn(FieldId) -> bool) -> Vec<(Obj, bool)> {
        let (program, way) = (self.program, &self.ways[thread]);
        let mut needed = Vec::new();
        for place in way.summary.stack(way.pair.at).take(CALLS_SEARCHED_FOR_FLAGS) {
            let code = program.code(way.summary.method(place.frame));
            for (branch, edge) in place.op.map(|op| code.body.conditions(op)).unwrap_or_default() {
                let (OpKind::Branch(comparison @ (Comparison::Equal | Comparison::NotEqual)), &[flag, zero]) =
                    (code.body.op(branch).kind, code.operands(branch))
                else {
                    continue;
                };
                let Some(field) = program.field_read_by(code, flag).filter(|&field| counts(field)) else {
                    continue;
                };
                if matches!(code.body.value(zero), Value::Int(0) | Value::Null) {
                    let env = self.import_env(thread, place.frame);
                    let flag = self.flag(code, env, flag, field);
                    needed.push((
                        self.unifier.resolve(flag),
                        (comparison == Comparison::NotEqual) == (edge == 0),
                    ));
                }
            }
        }
        needed
    }

    fn flag(&mut self, code: Code<'_>, env: Env, read: ValueId, field: FieldId) -> Obj {
        let heap = &mut self.unifier.heap;
        let Value::Result(call) = code.body.value(read) else { return heap.value(env, read) };
        let holder = heap.value(env, code.operands(call.op)[0]);
        heap.intern(Term::Field(heap.bare(holder), field))
    }
}
