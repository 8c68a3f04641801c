//! Signs that a thread does not take its way as it is written. None is a proof, so they lower the confidence.

use super::Attempt;
use crate::checks::graph::Way;
use crate::finding::Confidence;
use crate::lift::ir::{OpIndex, OpKind, Value, ValueId};
use crate::limits::{CALLS_SEARCHED_FOR_SAMENESS, REPLAYED_CALLS};
use crate::models::LockMode;
use crate::program::{Flow, OpSite, Others};
use crate::summary::{LockKind, Obj, Term, Traits, Via};

impl Attempt<'_, '_> {
    pub(super) fn weigh_hindrances(&mut self) {
        if self.confidence > Confidence::Low
            && ((0..self.ways.len()).any(|thread| self.is_hindered(thread))
                || self.needs_owner_given_to_itself()
                || self.needs_own_child())
        {
            self.at_most(Confidence::Low);
        }
    }

    fn is_hindered(&mut self, thread: usize) -> bool {
        let way = self.ways[thread];
        let root = way.entry_point();
        (self.program.is_internal(self.program.owner(root))
            && !self.program.is_handed_to_users(root)
            && self.is_guarded_by_callers(thread))
            || self.is_guarded_by_lender(thread)
            || self.needs_outside_caller(thread)
            || self.has_told_apart(thread)
            || self.wants_new_object(thread)
            || self.wants_thread_local(thread)
            || self.locks_unfinished_object(thread)
            || self.comes_round_again(thread)
            || self.is_entry_overridden(thread)
            || self.takes_permit_for_group(thread)
            || self.assumes_wrong_target(thread)
            || self.assumes_owner_inside_part(thread)
            || self.summariser.is_dead_end(way.summary, way.pair.at)
    }

    /// Whether the way passes a test that two objects differ, which the cycle takes to be one.
    fn has_told_apart(&mut self, thread: usize) -> bool {
        let way = self.ways[thread];
        way.summary.stack(way.pair.at).take(CALLS_SEARCHED_FOR_SAMENESS).any(|place| {
            let Some((code, op)) = way.op_at(self.program, place) else { return false };
            let mut differing = code.body.equalities(op).filter(|&(_, is_equal)| !is_equal);
            differing.any(|(compared, _)| {
                let env = self.import_env(thread, place.frame);
                let unifier = &mut self.unifier;
                let [a, b] = compared.map(|value| unifier.heap.value(env, value));
                let is_object = |it| unifier.heap.type_of(it).is_some();
                [a, b].into_iter().all(is_object)
                    && unifier.heap.bare(a) != unifier.heap.bare(b)
                    && unifier.resolve(a) == unifier.resolve(b)
            })
        })
    }

    /// Whether only the first of a group takes the permit here, as readers do, and the next thread is one of them.
    fn takes_permit_for_group(&self, thread: usize) -> bool {
        let (program, way) = (self.program, self.ways[thread]);
        let Some((code, take)) = way.op_at(program, way.pair.at) else { return false };
        let is_permit =
            code.model_at(take).and_then(|model| model.lock).is_some_and(|it| it.mode == LockMode::Permit);
        let is_count = |&value: &ValueId| {
            let counts = |op| {
                matches!(code.body.op(op).kind, OpKind::PutField(_) | OpKind::PutStatic(_))
                    && matches!(code.body.value(code.written(op)), Value::Arithmetic(..))
            };
            (0..take)
                .filter(|&op| counts(op))
                .any(|op| code.written(op) == value || code.body.inputs(code.written(op)).contains(&value))
        };
        let holder = self.ways[(thread + 1) % self.ways.len()];
        let has_taken_it_here = holder
            .op_at(program, holder.held.at)
            .is_some_and(|(other, op)| (other.id, op) == (code.id, take));
        is_permit
            && has_taken_it_here
            && code
                .body
                .conditions(take)
                .iter()
                .any(|&(branch, _)| code.operands(branch).iter().any(is_count))
    }

    /// Whether a part that an object keeps to itself must lead back to it, though nothing passes the object in.
    fn needs_owner_given_to_itself(&self) -> bool {
        let (program, heap) = (self.program, &self.unifier.heap);
        self.unifier.assumed.iter().any(|&(end, start)| {
            let round: Vec<Obj> = heap.path(end).take_while(|&part| part != start).collect();
            let field =
                |&part: &Obj| if let Term::Field(_, field) = heap.term(part) { Some(field) } else { None };
            let (Some(&[a, b]), true) = (
                round.iter().map(field).collect::<Option<Vec<_>>>().as_deref(),
                heap.path(end).any(|part| part == start),
            ) else {
                return false;
            };
            [(a, b), (b, a)].into_iter().any(|(down, back)| {
                let origins = program.origins(Flow::Field(back, false));
                let is_owner = |(class, _)| program.hierarchy.are_related(class, program.field(down).owner);
                program.is_kept_private(down)
                    && origins.others < Others::Any
                    && !origins.list.iter().any(|&origin| program.origin_class(origin).is_some_and(is_owner))
            })
        })
    }

    /// Whether a node that waits for work on its children must be among its own descendants.
    fn needs_own_child(&self) -> bool {
        let heap = &self.unifier.heap;
        let is_descent = |&(child, node): &(Obj, Obj)| {
            let mut fields =
                heap.path(child).take_while(|&part| part != node).filter_map(|part| heap.term(part).field());
            matches!(heap.term(child), Term::Element(..))
                && heap.path(child).any(|part| part == node)
                && fields.next().is_some_and(|first| fields.all(|field| field == first))
        };
        self.ways.iter().any(|way| way.held.lock.kind == LockKind::Event)
            && self.unifier.assumed.iter().any(is_descent)
    }

    /// Whether the way needs a caller that the program lacks, in a package that is closed to others.
    fn needs_outside_caller(&self, thread: usize) -> bool {
        let (program, way) = (self.program, self.ways[thread]);
        let root = way.entry_point();
        let (loaded, method) = (program.loaded(program.owner(root)), program.method(root));
        let is_argument =
            |object| matches!(way.summary.terms.term(way.summary.terms.bare(object)), Term::Param(..));
        let is_unused = program.possible_callers(root).next().is_none()
            && method.annotations().is_empty()
            && program.marks(root).thread.is_none();
        loaded.is_unexported
            && !program.runs_once(root)
            && !program.implements_api(root)
            && (is_unused || (is_argument(way.held_object) && is_argument(way.wanted_object)))
    }

    /// Whether the wanted lock belongs to an object that this thread has only just made.
    fn wants_new_object(&mut self, thread: usize) -> bool {
        let way = self.ways[thread];
        if !way.pair.wanted.is_some_and(|lock| lock.kind.is_real()) {
            return false;
        }
        let wanted = self.import(thread, way.wanted_object);
        let just_stored = self.just_stored(thread);
        let heap = &mut self.unifier.heap;
        for part in heap.path(wanted).collect::<Vec<_>>() {
            if just_stored.contains(&part) || heap.is_newly_made(part) {
                return true;
            }
            match heap.term(part) {
                Term::Field(_, field) if self.program.field_facts(field).is_owned => {}
                // A link back to the type of a new object, from a part of it, is most likely to that object.
                Term::Field(holder, field) if self.program.field_facts(field).is_stable => {
                    let Some(root) = heap.path(holder).skip(1).last() else { return false };
                    let is_steady = heap.path(holder).all(|part| {
                        heap.is_steady(part) && !matches!(heap.term(part), Term::Element(..) | Term::Got(..))
                    });
                    return is_steady
                        && (heap.is_local(root) || way.summary.frame(way.pair.at.frame).is_sharing)
                        && heap
                            .made_class(root)
                            .is_some_and(|class| Some(class) == self.program.field_type(field));
                }
                Term::Got(holder, _) => return heap.allocation(holder).is_some() && heap.is_local(holder),
                _ => return false,
            }
        }
        false
    }

    /// Whether this thread and the next both get the lock from a thread-local that is only given new objects.
    fn wants_thread_local(&self, thread: usize) -> bool {
        let (program, waiter, holder) =
            (self.program, self.ways[thread], self.ways[(thread + 1) % self.ways.len()]);
        let keeper = |way: &Way<'_>, object| match way.owner_of(program, object)? {
            Term::Element(container, _) => way.summary.terms.term(container).field(),
            _ => None,
        };
        let puts_new_object = |site: &OpSite| {
            let code = program.code(site.method);
            code.inserted(site.op)
                .all(|(value, _)| code.body.value(value) == Value::Null || program.is_fresh(code, value))
        };
        holder.held.lock.kind.is_real()
            && keeper(&waiter, waiter.wanted_object).is_some_and(|field| {
                keeper(&holder, holder.held_object) == Some(field)
                    && program.field_type(field).is_some_and(|class| program.is_per_thread_type(class))
                    && program.insertions(field).iter().all(puts_new_object)
            })
    }

    /// Whether one of the two locks is in an object that this thread is constructing, apart from the others.
    fn locks_unfinished_object(&self, thread: usize) -> bool {
        let (way, terms) = (self.ways[thread], &self.ways[thread].summary.terms);
        let frames = way.summary.frames_up(way.pair.at).take(REPLAYED_CALLS);
        let mut unfinished = frames
            .take_while(|frame| matches!(frame.via, Via::Call { .. }))
            .filter(|frame| self.program.method(frame.method).is_constructor())
            .map(|frame| terms.bare(terms.env(frame.env).args[0]));
        let is_locked = |object| {
            [way.held_object, way.wanted_object]
                .iter()
                .any(|&lock| terms.path(lock).any(|part| part == object))
        };
        self.runs.iter().filter(|&&run| run == self.runs[thread]).count() == 1
            && unfinished.any(|object| terms.term(object).field().is_some() && is_locked(object))
    }

    /// The fields that the way calls a method on, right after it has put a new object in them.
    fn just_stored(&mut self, thread: usize) -> Vec<Obj> {
        let way = self.ways[thread];
        let mut objects = Vec::new();
        for place in way.summary.stack(way.pair.at).take(REPLAYED_CALLS) {
            let (code, Some(op)) = (self.program.code(way.summary.method(place.frame)), place.op) else {
                continue;
            };
            let Some(&receiver) = code.operands(op).first() else { continue };
            let Value::Field(_, field) = code.body.value(receiver) else { continue };
            let stores_new = |write| {
                code.body.op(write).kind == OpKind::PutField(field)
                    && self.program.is_fresh(code, code.written(write))
            };
            let writes: Vec<OpIndex> = (0..op).filter(|&write| stores_new(write)).collect();
            if !writes.is_empty() && !code.body.leads(None, op, &writes) {
                let env = self.import_env(thread, place.frame);
                let object = self.unifier.heap.value(env, receiver);
                objects.push(self.unifier.heap.bare(object));
            }
        }
        objects
    }

    /// Code that other classes can call back into on the same object has a flag against that, or it would never end.
    fn comes_round_again(&mut self, thread: usize) -> bool {
        let way = self.ways[thread];
        let strand = way.summary.frame(way.pair.at.frame).strand;
        // A method that only queues tasks is called again by those tasks as a matter of course.
        let is_queued = way.pair.wants(LockKind::Queue);
        let counts_starters = way.held.lock.kind == LockKind::Event && !is_queued;
        let mut seen = Vec::new();
        for place in way.summary.stack(way.pair.at).take(REPLAYED_CALLS) {
            let frame = way.summary.frame(place.frame);
            let env = way.summary.terms.env(frame.env);
            if (frame.strand == strand || counts_starters)
                && matches!(frame.via, Via::Entry | Via::Call { .. })
                && !self.program.method(env.method).is_static()
            {
                let visit = (env.method, self.resolved(thread, env.args[0]));
                let is_elsewhere =
                    |(method, _): &(_, Obj)| self.program.owner(*method) != self.program.owner(env.method);
                if seen.iter().skip_while(|&&earlier| earlier != visit).any(is_elsewhere) {
                    return true;
                }
                seen.push(visit);
            }
        }
        false
    }

    /// Whether the receiver is taken to be of a class that has an entry point of its own in place of this one.
    fn is_entry_overridden(&mut self, thread: usize) -> bool {
        let (program, way) = (self.program, self.ways[thread]);
        let root = way.summary.terms.env(way.summary.frame(way.summary.frame(way.pair.at.frame).root).env);
        let entry = program.method(root.method);
        if entry.is_static() || entry.is_constructor() {
            return false;
        }
        let this = way.summary.terms.bare(root.args[0]);
        let frames = way.summary.frames_up(way.pair.at).take(REPLAYED_CALLS);
        let is_this = |receiver| way.summary.terms.bare(receiver) == this;
        let mut on_this =
            frames.filter(|frame| matches!(frame.via, Via::Call { receiver, .. } if is_this(receiver)));
        on_this.any(|frame| {
            let class = program.class_name(program.owner(frame.method));
            let is_below =
                program.hierarchy.is_subtype(class, program.class_name(program.owner(root.method)));
            let overriding = program
                .select(class, entry.name, entry.descriptor)
                .filter(|&other| is_below && other != root.method);
            overriding.is_some_and(|other| {
                self.summariser
                    .reach
                    .traits(other)
                    .intersects(Traits::SYNCHRONIZED | Traits::MONITORS | Traits::STATEFUL)
                    || program.callers(root.method).all(|caller| caller.method != other)
            })
        })
    }
}
