//! Whether the code has compared two objects, or their keys, before it locks them.

use super::Choice;
use crate::lift::ir::{Arithmetic, BlockIndex, Comparison, Op, OpIndex, OpKind, Value, ValueId};
use crate::limits::{COMPARISON_DEPTH, COMPARISON_INPUTS, TEST_OPS};
use crate::models::Test;
use crate::program::{Code, OpSite, Program};
use crate::summary::{Env, EnvData, Obj, Run};

impl Choice<'_> {
    /// Whether a comparison of the two came before the first was taken. In a ring, a test of one
    /// index is enough: that is how one seat is told to take its forks the other way round.
    pub(super) fn is_ordered(&mut self, a: Obj, b: Obj, goes_round_array: bool) -> bool {
        let [a, b] = [a, b].map(|obj| {
            let mut sources: Vec<Obj> =
                self.heap.phi_inputs(obj).into_iter().map(|input| self.heap.bare(input)).collect();
            sources.push(obj);
            sources.retain(|&source| self.heap.int(source).is_none());
            sources
        });
        let has_several_calls = |choice: &Self, env| {
            let code = choice.heap.code(env);
            let takes = |kind: OpKind| matches!(kind, OpKind::MonitorEnter | OpKind::Call(..));
            code.body.ops.iter().filter(|op| takes(op.kind)).count() > 1
        };
        let own = self.scopes.len();
        for (scope, (env, end)) in self.scopes.clone().into_iter().chain(self.short_callees()).enumerate() {
            let code = self.heap.code(env);
            for op in 0..end.unwrap_or(code.body.ops.len() as OpIndex) {
                let is_order = match code.body.op(op).kind {
                    OpKind::Branch(Comparison::Equal | Comparison::NotEqual) => false,
                    OpKind::Branch(_) => {
                        !code.operands(op).iter().any(|&value| is_amount(self.heap.program, code, value))
                    }
                    _ if code.model_at(op).is_some_and(|model| model.tests == Some(Test::Order)) => {
                        !is_only_tested_for_zero(code, code.body.op(op).result)
                    }
                    _ => continue,
                };
                let mut mentioned = Vec::new();
                code.operands(op)
                    .iter()
                    .for_each(|&value| self.mentions(env, value, COMPARISON_DEPTH, &mut mentioned));
                let of = |sources: &[Obj]| {
                    sources.iter().copied().filter(|source| mentioned.contains(source)).collect::<Vec<_>>()
                };
                let (of_a, of_b) = (of(&a), of(&b));
                let compares_both = of_a.iter().any(|x| of_b.iter().any(|y| x != y));
                let tests_seat = goes_round_array
                    && scope < own
                    && !is_order
                    && of_a.is_empty() != of_b.is_empty()
                    && has_several_calls(self, env)
                    && !self.decides_reset(env, op)
                    && !is_check(code, op);
                if (is_order && compares_both) || tests_seat {
                    return true;
                }
            }
        }
        false
    }

    /// The short methods whose results the scopes have branched on, as on `a.isBefore(b)`.
    fn short_callees(&mut self) -> Vec<(Env, Option<OpIndex>)> {
        let mut callees = Vec::new();
        for (env, end) in self.scopes.clone() {
            let code = self.heap.code(env);
            let branches = (0..end.unwrap_or(code.body.ops.len() as OpIndex))
                .filter(|&op| matches!(code.body.op(op).kind, OpKind::Branch(_)) && !is_check(code, op));
            for call in branches.filter_map(|op| code.body.maker(code.operands(op)[0])) {
                let method = code.callee_at(call).and_then(|callee| callee.declared);
                if let Some(method) =
                    method.filter(|&it| self.heap.program.method(it).body.ops.len() <= TEST_OPS)
                {
                    let args = self.heap.operands(env, call);
                    let data = EnvData { method, args, run: Run::WALKED, call: Obj::UNKNOWN };
                    callees.push((self.heap.intern_env(data), None));
                }
            }
        }
        callees
    }

    /// Whether the branch only picks between an index and zero.
    fn decides_reset(&self, env: Env, branch: OpIndex) -> bool {
        let body = self.heap.code(env).body;
        let only_sets_flags =
            |&block: &BlockIndex| body.ops_of(block).all(|op| matches!(body.op(op).kind, OpKind::SetFlag(_)));
        let successors = body.successors(body.block_of(branch));
        successors.iter().any(|&block| only_sets_flags(&block) && !body.ops_of(block).is_empty())
    }

    fn mentions(&mut self, env: Env, value: ValueId, depth: u8, found: &mut Vec<Obj>) {
        let object = self.heap.value(env, value);
        found.push(self.plain_key(object));
        found.extend(self.heap.path(object));
        for input in
            self.heap.code(env).body.inputs(value).into_iter().take(COMPARISON_INPUTS).filter(|_| depth > 0)
        {
            self.mentions(env, input, depth - 1, found);
        }
    }
}

/// As in `a.compareTo(b) == 0`, which puts nothing in order.
fn is_only_tested_for_zero(code: Code<'_>, value: ValueId) -> bool {
    let body = code.body;
    let is_test = |op: &Op| match (op.kind, body.operands(op)) {
        (OpKind::Branch(Comparison::Equal | Comparison::NotEqual), &[_, other]) => {
            body.value(other) == Value::Int(0)
        }
        _ => false,
    };
    let mut users = body.ops.iter().filter(|op| body.operands(op).contains(&value)).peekable();
    users.peek().is_some() && users.all(is_test)
}

/// Whether the branch only turns bad arguments away, and so picks no order.
fn is_check(code: Code<'_>, branch: OpIndex) -> bool {
    let body = code.body;
    let leaves = |&block: &BlockIndex| {
        body.blocks[block as usize].only_throws()
            || body.ops_of(block).next().is_some_and(|op| body.op(op).kind == OpKind::Return)
    };
    code.operands(branch).iter().any(|&value| body.value(value) == Value::Null)
        || body.successors(body.block_of(branch)).iter().any(leaves)
}

/// Whether the value is a field that the program counts up or down, by which two threads may sort differently.
fn is_amount(program: &Program, code: Code<'_>, value: ValueId) -> bool {
    if let Value::Arithmetic(Arithmetic::Compare, left, _) = code.body.value(value) {
        return is_amount(program, code, left);
    }
    let changes = |write: &OpSite| {
        let writer = program.code(write.method);
        !writer.method.is_constructor()
            && matches!(writer.body.value(writer.written(write.op)), Value::Arithmetic(..))
    };
    program.field_read_by(code, value).is_some_and(|field| program.writes(field).iter().any(changes))
}
