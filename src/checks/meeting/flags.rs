//! A final field has one value, so two threads cannot need it to be true and false.

use super::{Attempt, Refutation};
use crate::lift::ir::{Access, OpKind, Value};
use crate::summary::Obj;

/// How far up from an acquisition its conditions are looked for.
const CALLS_SEARCHED: usize = 16;

impl Attempt<'_, '_> {
    pub(super) fn check_flags(&mut self) -> Result<(), Refutation> {
        let needed: Vec<(Obj, bool)> =
            (0..self.ways.len()).flat_map(|thread| self.flags_needed(thread)).collect();
        let conflicts =
            needed.iter().any(|&(flag, is_set)| flag != Obj::UNKNOWN && needed.contains(&(flag, !is_set)));
        if conflicts { Err(Refutation::OppositeFlags) } else { Ok(()) }
    }

    fn flags_needed(&mut self, thread: usize) -> Vec<(Obj, bool)> {
        let (program, way, run) = (self.program, &self.ways[thread], self.run(thread));
        let mut needed = Vec::new();
        for place in way.summary.stack(way.pair.at).take(CALLS_SEARCHED) {
            let code = program.code(way.summary.method(place.frame));
            let op = place.op.unwrap_or(0);
            for branch in (0..op).filter(|&branch| matches!(code.body.op(branch).kind, OpKind::Branch(_))) {
                let &[flag, zero] = code.operands(branch) else { continue };
                let (Value::Field(_, field) | Value::Static(field), Value::Int(0) | Value::Null) =
                    (code.body.value(flag), code.body.value(zero))
                else {
                    continue;
                };
                if !program.field(code.field(field)).access.contains(Access::FINAL) {
                    continue;
                }
                let [if_clear, if_set] =
                    [true, false].map(|is_zero| code.body.leads_if_equal(branch, is_zero, op));
                if if_clear != if_set {
                    let env = way.summary.frame(place.frame).env;
                    let env =
                        self.unifier.heap.import_env(&way.summary.terms, env, run, &mut self.copied[thread]);
                    let flag = self.unifier.heap.value(env, flag);
                    needed.push((self.unifier.resolve(flag), if_set));
                }
            }
        }
        needed
    }
}
