//! Two locks of one kind. Most code that nests them is safe, so a cycle needs a reason to be believed.

use super::Refutation;
use super::guards::wants_each_element;
use super::relation::{Link, Relation, relation};
use crate::checks::graph::Way;
use crate::lift::ir::{Comparison, OpKind};
use crate::limits::REPLAYED_CALLS;
use crate::name::Name;
use crate::program::{ClassId, FieldId, Flow, Memo, Origin, Others, Program};
use crate::summary::{Frame, Obj, Place, Term};

/// `Ok(true)` if two threads, each with its relation, can be expected to cross.
pub fn can_cross(program: &Program, ways: [&Way<'_>; 2], [a, b]: [&Relation; 2]) -> Result<bool, Refutation> {
    use {Link::*, Relation::*};
    let both = |holds: fn(&Program, &Way<'_>) -> bool| ways.iter().all(|way| holds(program, way));
    Ok(match (a, b) {
        (Ordered, Ordered) => return Err(Refutation::Ordered),
        (Arguments, Arguments | Ordered)
        | (Ordered, Arguments)
        | (RoundArray, RoundArray)
        | (Constants, Constants) => true,
        (Along(a), Against(b)) | (Against(a), Along(b)) => a == b && a.len() <= 2,
        (Along(a), Along(b)) if a == b => match a[..] {
            // Each member of a group calls on all the others.
            [Field(group), Field(members), Element] => {
                program.field_facts(group).is_injected
                    && (holds_this(program, members, true)
                        || (holds_new(program, members, program.field(group).owner)
                            && both(wants_each_element)
                            && !both(picks_among_members)))
            }
            [Field(link)] if program.is_set_both_ways(link) => true,
            [Field(_)] | [Field(_), Element | Getter] => return Err(Refutation::OneDirection),
            _ => false,
        },
        (Along(a), Along(b)) => match (&a[..], &b[..]) {
            // Up a tree and down it, as against down two trees.
            (&[Field(up)], &[Field(down), Element]) | (&[Field(down), Element], &[Field(up)]) => {
                program.hierarchy.are_related(program.field(up).owner, program.field(down).owner)
                    || (holds_this(program, up, false) && !both(calls_own_kind))
            }
            (&[Field(a)], &[Field(b)]) => holds_this(program, a, false) || holds_this(program, b, false),
            // Two children of one parent, each of which may be either thread's.
            ([parent, Field(a)], [other, Field(b)]) => {
                parent == other && program.field(*a).owner == program.field(*b).owner
            }
            _ => false,
        },
        _ => false,
    })
}

/// The relation of each way that was asked for. A way is tried with many partners.
#[derive(Default)]
pub struct Relations(Memo<(ClassId, [Place; 2], [Obj; 2]), Relation>);

impl Relations {
    pub fn of(&self, program: &Program, way: &Way<'_>) -> &Relation {
        let key = (way.summary.class, [way.held.at, way.pair.at], [way.held_object, way.wanted_object]);
        self.0.get(key, || relation(program, way))
    }

    pub fn are_up_and_down(&self, program: &Program, a: &Way<'_>, b: &Way<'_>) -> bool {
        use Link::*;
        let (Relation::Along(a), Relation::Along(b)) = (self.of(program, a), self.of(program, b)) else {
            return false;
        };
        match (&a[..], &b[..]) {
            (&[Field(up)], [Field(_), Element]) | ([Field(_), Element], &[Field(up)]) => {
                holds_this(program, up, false)
            }
            _ => false,
        }
    }
}

/// Whether the threads go in opposite ways between two classes that only have a base in common, and with it the lock.
pub fn are_of_unrelated_heirs(program: &Program, ways: [&Way<'_>; 2]) -> bool {
    let are_related = |a, b| program.hierarchy.are_related(a, b);
    let [Some([a, b]), Some([c, d])] = ways.map(|way| heirs(program, way)) else { return false };
    !are_related(a, b) && !are_related(c, d) && are_related(a, d) && are_related(b, c)
}

/// The classes of the objects that have the held lock and the wanted one. `None` if the way assumes a target for a
/// call through their base, which is a composite's and goes down a tree.
fn heirs(program: &Program, way: &Way<'_>) -> Option<[Name; 2]> {
    let (summary, terms) = (way.summary, &way.summary.terms);
    let locks = [way.held_object, way.wanted_object].map(|lock| terms.bare(lock));
    let [holder, other] = match locks.map(|lock| terms.term(lock)) {
        [Term::Field(a, f), Term::Field(b, g)] if f == g && program.field_facts(f).is_owned => [a, b],
        _ => locks,
    };
    let runs_on = |frame: &Frame, object| {
        !program.method(frame.method).is_static() && terms.bare(terms.env(frame.env).args[0]) == object
    };
    let class_of = |object| {
        let frames = summary.frames_up(way.pair.at).take(REPLAYED_CALLS).filter(|it| runs_on(it, object));
        let declared = terms.term(object).field().and_then(|field| program.field_type(field));
        let classes = frames.map(|frame| program.class_name(program.owner(frame.method))).chain(declared);
        let nearest = |a, b| if program.hierarchy.is_subtype(b, a) { b } else { a };
        classes.filter(|&class| program.is_class(class)).reduce(nearest)
    };
    let own = class_of(holder)?;
    let is_on_base = |frame: &Frame| {
        let callee =
            frame.caller.and_then(|call| way.op_at(program, call)).and_then(|(code, op)| code.callee_at(op));
        frame.via.is_assumed()
            && !runs_on(frame, holder)
            && callee.is_some_and(|callee| program.hierarchy.is_subtype(own, callee.member.owner))
    };
    (!summary.frames_below(way.held.at.frame, way.pair.at).any(is_on_base)).then_some([own, class_of(other)?])
}

/// Whether the holder's first guess is on a type that it has itself, as a wrapper's is on what it wraps.
/// If that is so for all threads, the cycle needs objects that wrap each other.
pub fn calls_own_kind(program: &Program, way: &Way<'_>) -> bool {
    let summary = way.summary;
    let called = summary
        .frames_below(way.held.at.frame, way.pair.at)
        .filter(|frame| frame.via.is_guess())
        .last()
        .and_then(|frame| frame.caller)
        .and_then(|call| program.code(summary.method(call.frame)).callee_at(call.op?));
    let holder = program.class_name(program.owner(summary.method(way.held.at.frame)));
    called.is_some_and(|callee| program.hierarchy.is_subtype(holder, callee.member.owner))
}

/// Whether both threads only pass one query on to an object that they are linked to. If the links went
/// round, it would never end.
pub fn pass_on_one_call(program: &Program, a: &Way<'_>, b: &Way<'_>) -> bool {
    let name = |way: &Way<'_>, place: Place| program.method_name(way.summary.method(place.frame));
    [a, b].into_iter().all(|way| {
        way.guesses > 0
            && way.follows_links()
            && [way.held.at, way.pair.at].into_iter().all(|place| name(way, place) == name(a, a.held.at))
            && program.code(way.summary.method(way.held.at.frame)).is_query()
    })
}

/// Whether a branch under the lock compares two variables, other than to skip one object.
fn picks_among_members(program: &Program, way: &Way<'_>) -> bool {
    let places = way.summary.stack(way.pair.at).take_while(|place| place.frame >= way.held.at.frame);
    places.filter_map(|place| way.op_at(program, place)).any(|(code, op)| {
        code.body.conditions(op).into_iter().any(|(test, edge)| match code.body.op(test).kind {
            OpKind::Branch(comparison) => {
                let passed = if edge == 0 { comparison } else { comparison.opposite() };
                passed != Comparison::NotEqual
                    && code.operands(test).iter().all(|&it| code.bound(it).is_none())
            }
            _ => false,
        })
    })
}

/// Whether the program puts objects of the class in the field's collection as it makes them.
fn holds_new(program: &Program, field: FieldId, class: Name) -> bool {
    let origins = &program.origins(Flow::Field(field, true)).list;
    let mut classes = origins.iter().filter_map(|&origin| program.origin_class(origin));
    classes.any(|(made, _)| program.hierarchy.is_subtype(made, class))
}

fn holds_this(program: &Program, field: FieldId, inside: bool) -> bool {
    let origins = program.origins(Flow::Field(field, inside));
    origins.list.iter().any(|origin| matches!(origin, Origin::Instance(_)))
        || (inside && origins.list.is_empty() && origins.others == Others::FromOutside)
}
