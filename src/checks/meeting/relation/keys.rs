//! Two locks of one array or map: whether their keys can come in either order.

use super::{Choice, Relation};
use crate::lift::ir::{Arithmetic, Value, ValueId};
use crate::limits::COMPUTATION_DEPTH;
use crate::program::Code;
use crate::summary::{Env, Obj, Term};

impl Choice<'_> {
    /// With what the code would have to compare in order to sort the two.
    pub(super) fn key_relation(&mut self, keys: [Obj; 2]) -> (Relation, (Obj, Obj)) {
        let [i, j] = keys.map(|key| self.plain_key(key));
        if let Some(holders) = self.arguments_with_keys(i, j) {
            return (Relation::RoundArray, holders);
        }
        let is_computed = |key| {
            matches!(self.heap.term(key), Term::Local(env, value)
                if matches!(self.heap.code(env).body.value(value), Value::Arithmetic(..)))
        };
        let is_counted_on = is_computed(i) || is_computed(j);
        let relation = match self.index_relation(i, j) {
            Relation::Unknown if !is_counted_on && keys != [i, j] => self.index_relation(keys[0], keys[1]),
            relation => relation,
        };
        (relation, (i, j))
    }

    /// A key without its box or its `ordinal`, and as the field that a getter has read. To the heap, each
    /// such call is a new value.
    pub(super) fn plain_key(&mut self, key: Obj) -> Obj {
        let unboxed = self.behind(key).unwrap_or(key);
        self.behind(unboxed).unwrap_or(unboxed)
    }

    fn behind(&mut self, key: Obj) -> Option<Obj> {
        let Term::Local(env, value) = self.heap.term(key) else { return None };
        let code = self.heap.code(env);
        let found = match code.key_behind(value) {
            Some(inner) => self.heap.value(env, inner),
            None => {
                let (call, field) =
                    code.body.maker(value).zip(self.heap.program.field_read_by(code, value))?;
                let holder = self.heap.value(env, code.operands(call)[0]);
                self.heap.field(holder, field)
            }
        };
        (found != Obj::UNKNOWN).then(|| self.heap.bare(found))
    }

    /// For keys such as `from.id` and `to.id`: the two objects, if a caller can swap them.
    fn arguments_with_keys(&mut self, i: Obj, j: Obj) -> Option<(Obj, Obj)> {
        let (Term::Field(a, f), Term::Field(b, g)) = (self.heap.term(i), self.heap.term(j)) else {
            return None;
        };
        let types = self.heap.type_of(a).zip(self.heap.type_of(b));
        let are_alike = types.is_none_or(|(x, y)| self.heap.program.hierarchy.are_related(x, y));
        (f == g && a != b && are_alike && self.is_up_to_caller(a) && self.is_up_to_caller(b))
            .then_some((a, b))
    }

    fn index_relation(&mut self, i: Obj, j: Obj) -> Relation {
        let mut wraps = false;
        let mut calls = Vec::new();
        for index in [i, j] {
            let Term::Local(env, value) = self.heap.term(index) else { continue };
            self.scopes.push((env, None));
            let body = self.heap.code(env).body;
            match body.value(value) {
                Value::Arithmetic(kind, ..) => {
                    wraps |= matches!(kind, Arithmetic::Remainder | Arithmetic::Mask)
                }
                Value::Result(made) => calls.push(self.heap.operands(env, made.op)),
                // `i == last ? 0 : i + 1`, which no loop counter is.
                Value::Phi { .. } => wraps |= self.is_reset(env, value),
                _ => {}
            }
        }
        if i != j && self.is_one_computation(i, j, COMPUTATION_DEPTH) {
            return Relation::Ordered;
        }
        let is_argument = |index| matches!(self.heap.term(index), Term::Param(..));
        // Numbers are left out, since a pair is often sorted and then locked by index.
        let is_key = |key| self.heap.is_constant(key) && self.heap.int(key).is_none();
        match &calls[..] {
            // The smaller and the larger of the same two.
            [a, b] if a.len() > 1 && a.iter().all(|operand| b.contains(operand)) => Relation::Ordered,
            _ if wraps || (is_argument(i) && is_argument(j)) || self.are_in_one_request(i, j) => {
                Relation::RoundArray
            }
            _ if i != j && is_key(i) && is_key(j) => Relation::Constants,
            _ if [(i, j), (j, i)].iter().any(|&(a, b)| is_argument(a) && self.heap.is_constant(b)) => {
                Relation::Constants
            }
            [only] if only.len() > 1 => Relation::RoundArray,
            [a, b] if a.iter().chain(b).any(|&operand| is_argument(operand)) => Relation::RoundArray,
            _ => Relation::Unknown,
        }
    }

    /// Whether the two are worked out in one way from the same objects, as a key's stripe is.
    fn is_one_computation(&mut self, a: Obj, b: Obj, depth: u8) -> bool {
        let (Term::Local(x, v), Term::Local(y, w)) = (self.heap.term(a), self.heap.term(b)) else {
            return self.heap.bare(a) == self.heap.bare(b);
        };
        let (first, second) = (self.heap.code(x), self.heap.code(y));
        let is_same_step = match (first.body.value(v), second.body.value(w)) {
            (Value::Arithmetic(..), Value::Arithmetic(..)) => (first.id, v) == (second.id, w),
            (Value::Result(p), Value::Result(q)) => {
                let member = |code: Code<'_>, op| code.callee_at(op).map(|callee| callee.member);
                member(first, p.op).is_some() && member(first, p.op) == member(second, q.op)
            }
            _ => false,
        };
        let inputs = first.body.inputs(v).into_iter().zip(second.body.inputs(w));
        a == b
            || is_same_step
                && depth > 0
                && inputs.into_iter().all(|(v, w)| {
                    let (a, b) = (self.heap.value(x, v), self.heap.value(y, w));
                    self.is_one_computation(a, b, depth - 1)
                })
    }

    fn is_reset(&self, env: Env, phi: ValueId) -> bool {
        let body = self.heap.code(env).body;
        let inputs = body.inputs(phi);
        inputs.iter().any(|&input| body.value(input) == Value::Int(0))
            && inputs.iter().all(|&input| input < phi || !body.inputs(input).contains(&phi))
    }
}
