//! How a thread came by two locks of one kind, and whether it put them in order.

use rustc_hash::FxHashMap;

use crate::checks::graph::Way;
use crate::lift::ir::{Arithmetic, BlockIndex, Comparison, Op, OpIndex, OpKind, Value, ValueId};
use crate::limits::{
    CALLS_SEARCHED_FOR_SAMENESS, COMPARISON_DEPTH, COMPARISON_INPUTS, COMPUTATION_DEPTH, SETTER_DEPTH,
    TEST_OPS,
};
use crate::models::Test;
use crate::program::{Code, FieldId, MethodId, OpSite, Program};
use crate::summary::{Env, EnvData, Frame, Heap, Obj, Run, Term};

/// How a thread gets from the lock that it holds to the one that it wants.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Relation {
    /// The caller chooses both.
    Arguments,
    /// The wanted one is, or is made, a part of the held one, and the parts form no cycle.
    Nesting,
    /// Two elements of one array, at indices that can come in either order.
    RoundArray,
    /// Two values of one map, of which at least one is at a constant key.
    Constants,
    Along(Vec<Link>),
    /// The held one is reached from the wanted one.
    Against(Vec<Link>),
    /// The code itself puts them in order, or knows that they are one.
    Ordered,
    Unknown,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Link {
    Field(FieldId),
    Element,
    Getter,
}

pub fn relation(program: &Program, way: &Way<'_>) -> Relation {
    let (mut heap, mut copied) = (Heap::new(program), FxHashMap::default());
    let terms = &way.summary.terms;
    let [mut held, mut wanted] = [way.held_object, way.wanted_object]
        .map(|obj| heap.import(terms, terms.bare(obj), Run::WALKED, &mut copied));
    if let [Some(a), Some(b)] =
        [held, wanted].map(|lock| heap.as_wrapped(lock).and_then(|it| heap.holder(it)))
    {
        (held, wanted) = (a, b);
    }
    while let (Term::Field(a, f), Term::Field(b, g)) = (heap.term(held), heap.term(wanted))
        && f == g
        && program.field_facts(f).is_owned
    {
        (held, wanted) = (a, b);
    }
    let mut scopes: Vec<(Env, Option<OpIndex>)> = Vec::new();
    for place in way.summary.stack(way.held.at) {
        scopes.push((
            heap.import_env(terms, way.summary.frame(place.frame).env, Run::WALKED, &mut copied),
            Some(place.op.unwrap_or(0)),
        ));
    }
    let is_start = |frame: &&Frame| {
        frame.caller.is_none_or(|caller| way.summary.frame(caller.frame).via.starts_thread())
    };
    let starts = way.summary.frames_up(way.pair.at).filter(is_start).map(|frame| frame.method).collect();
    let mut choice = Choice { heap, scopes, starts };
    for place in way.summary.stack(way.pair.at).take(CALLS_SEARCHED_FOR_SAMENESS) {
        let env = choice.heap.import_env(terms, way.summary.frame(place.frame).env, Run::WALKED, &mut copied);
        if place.op.is_some_and(|op| choice.are_one_at(env, op, [held, wanted])) {
            return Relation::Ordered;
        }
    }
    let (relation, keys) = match (choice.heap.term(held), choice.heap.term(wanted)) {
        (Term::Element(a, i), Term::Element(b, j)) if a == b => choice.key_relation([i, j]),
        _ if let Some(links) = choice.links(wanted, held) => return Relation::Along(links),
        _ if let Some(links) = choice.links(held, wanted) => return Relation::Against(links),
        _ => {
            let is_chosen = [held, wanted].iter().all(|&obj| {
                let mut inputs = choice.heap.phi_inputs(obj);
                inputs.retain(|&mut input| {
                    choice.heap.allocation(input).is_none() && !choice.heap.is_newly_made(input)
                });
                choice.is_up_to_caller(obj)
                    || (!inputs.is_empty() && inputs.iter().all(|&input| choice.is_up_to_caller(input)))
            });
            let is_chosen =
                is_chosen || choice.are_of_one_call(held, wanted) || choice.are_in_one_request(held, wanted);
            if is_chosen && choice.becomes_part(wanted) {
                return Relation::Nesting;
            }
            (if is_chosen { Relation::Arguments } else { Relation::Unknown }, (held, wanted))
        }
    };
    if choice.is_ordered(keys.0, keys.1, relation == Relation::RoundArray) {
        Relation::Ordered
    } else {
        relation
    }
}

/// The code that chose the two locks: each method, and the op up to which it had run.
struct Choice<'p> {
    heap: Heap<'p>,
    scopes: Vec<(Env, Option<OpIndex>)>,
    /// The first method of each task. An inner method's parameter is an argument that the walk has lost.
    starts: Vec<MethodId>,
}

impl Choice<'_> {
    fn is_up_to_caller(&self, object: Obj) -> bool {
        match self.heap.term(self.heap.bare(object)) {
            Term::Element(collection, _) => self.is_passed_in(collection),
            Term::This(..) => true,
            _ => self.is_passed_in(self.heap.bare(object)),
        }
    }

    fn is_passed_in(&self, object: Obj) -> bool {
        let Term::Param(method, ..) = self.heap.term(object) else { return false };
        self.starts.contains(&method) || self.heap.program.is_entry(method)
    }

    /// As when a lambda has captured both.
    fn are_of_one_call(&self, a: Obj, b: Obj) -> bool {
        matches!((self.heap.term(a), self.heap.term(b)), (Term::Param(x, ..), Term::Param(y, ..)) if x == y)
    }

    /// Whether both are in one argument that outside code fills in, as `transfer.from` and `transfer.to` are.
    fn are_in_one_request(&self, a: Obj, b: Obj) -> bool {
        let (heap, program) = (&self.heap, self.heap.program);
        match (heap.term(heap.bare(a)), heap.term(heap.bare(b))) {
            (Term::Field(request, f), Term::Field(other, g)) if request == other && f != g => {
                matches!(heap.term(request), Term::Param(..))
                    && program.field(f).descriptor == program.field(g).descriptor
                    && [f, g].into_iter().all(|field| program.is_set_by_users(field))
            }
            _ => false,
        }
    }

    /// Whether the op is only reached when a test has found the two to be one object.
    fn are_one_at(&mut self, env: Env, op: OpIndex, [a, b]: [Obj; 2]) -> bool {
        let code = self.heap.code(env);
        (0..op).filter(|&test| matches!(code.body.op(test).kind, OpKind::Branch(_))).any(|test| {
            let compared = self.heap.operands(env, test);
            [a, b].iter().all(|object| compared.iter().any(|&other| self.heap.bare(other) == *object))
                && !code.body.leads_if_equal(test, false, op)
        })
    }

    /// Whether the object is an argument that its method keeps in a field that some method recurses along.
    fn becomes_part(&self, object: Obj) -> bool {
        let program = self.heap.program;
        let Term::Param(method, index @ 1.., _) = self.heap.term(object) else { return false };
        program
            .fields_given(method, index, SETTER_DEPTH)
            .into_iter()
            .any(|field| program.is_recursed_along(field))
    }

    /// The links from `start` to `end`, if `end` is a path from there.
    fn links(&self, end: Obj, start: Obj) -> Option<Vec<Link>> {
        let length = self.heap.path(end).position(|part| part == start)?;
        let link = |part| match self.heap.term(part) {
            Term::Field(_, field) => Link::Field(field),
            Term::Got(..) => Link::Getter,
            _ => Link::Element,
        };
        let mut links: Vec<Link> = self.heap.path(end).take(length).map(link).collect();
        links.reverse();
        Some(links)
    }

    /// With what the code would have to compare in order to sort the two.
    fn key_relation(&mut self, keys: [Obj; 2]) -> (Relation, (Obj, Obj)) {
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
    fn plain_key(&mut self, key: Obj) -> Obj {
        let Term::Local(env, value) = self.heap.term(key) else { return key };
        let code = self.heap.code(env);
        let getter = code.body.maker(value).zip(self.heap.program.field_read_by(code, value));
        let found = match (code.key_behind(value), getter) {
            (Some(inner), _) => {
                let inner = self.heap.value(env, inner);
                self.plain_key(inner)
            }
            (_, Some((call, field))) => {
                let holder = self.heap.value(env, code.operands(call)[0]);
                self.heap.field(holder, field)
            }
            _ => key,
        };
        if found == Obj::UNKNOWN { key } else { self.heap.bare(found) }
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
                Value::Arithmetic(kind, ..) => wraps |= kind == Arithmetic::Wrap,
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

    /// Whether a comparison of the two came before the first was taken. In a ring, a test of one
    /// index is enough: that is how one seat is told to take its forks the other way round.
    fn is_ordered(&mut self, a: Obj, b: Obj, goes_round_array: bool) -> bool {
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
