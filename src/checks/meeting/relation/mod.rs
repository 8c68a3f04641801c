//! How a thread came by two locks of one kind, and whether it put them in order.

mod keys;
mod ordering;

use rustc_hash::FxHashMap;

use crate::checks::graph::Way;
use crate::lift::ir::{OpIndex, OpKind};
use crate::limits::{CALLS_SEARCHED_FOR_SAMENESS, FACTORY_DEPTH, SETTER_DEPTH};
use crate::program::{FieldId, MethodId, Program};
use crate::summary::{Env, Frame, Heap, Obj, Run, Term};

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
        && (program.field_facts(f).is_owned || program.is_given_own_lock(f))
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
            || program.is_entry(frame.method)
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
    /// The way's entry points, and the first method of each task. Another's parameter is an argument that the walk has lost.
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
        matches!(self.heap.term(object), Term::Param(method, ..) if self.starts.contains(&method))
    }

    /// As when a lambda has captured both.
    fn are_of_one_call(&self, a: Obj, b: Obj) -> bool {
        matches!((self.heap.term(a), self.heap.term(b)), (Term::Param(x, ..), Term::Param(y, ..)) if x == y)
    }

    /// Whether both are in one object that outside code fills in, as `transfer.from` and `transfer.to` are.
    fn are_in_one_request(&self, a: Obj, b: Obj) -> bool {
        let (heap, program) = (&self.heap, self.heap.program);
        match (heap.term(heap.bare(a)), heap.term(heap.bare(b))) {
            (Term::Field(request, f), Term::Field(other, g)) if request == other && f != g => {
                let is_from_outside = match heap.term(request) {
                    // Where the program makes the object itself, the walk of its maker knows the parts.
                    Term::This(class, _) => {
                        program.is_visible(class)
                            && program.is_concrete(class)
                            && program.allocations(class).is_empty()
                    }
                    term => matches!(term, Term::Param(..)),
                };
                is_from_outside
                    && program.field(f).descriptor == program.field(g).descriptor
                    && [f, g].into_iter().all(|field| program.is_set_by_users(field, FACTORY_DEPTH))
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
}
