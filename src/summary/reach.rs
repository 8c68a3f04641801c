//! A cheap pass over the whole program that tells a walk which calls are worth following.
//!
//! Most methods can reach no lock and no blocking call, and a walk never enters them.

use rayon::prelude::*;

use super::events::{self, Local};
use super::relevance::Arguments;
use super::traits::{self, Traits};
use crate::lift::ir::{Invoke, OpIndex, OpKind};
use crate::limits::{DOUBT_OF_BRANCH, DOUBT_OF_FAILURE, DOUBT_OF_GUESS};
use crate::models::ThreadKind;
use crate::parallel::evenly;
use crate::prefetch::prefetch;
use crate::program::{CallSite, Callee, ClassId, Code, MethodId, Occasion, Program, Table, Target, Targets};

#[derive(Default)]
pub struct Reach {
    /// By method: the least doubt that lies between its start and a lock or a blocking call.
    distances: Vec<u8>,
    traits: Vec<Traits>,
    /// By class: whether a method of its own has a distance.
    can_lock: Vec<bool>,
    plans: Table<Step>,
    ui_methods: Vec<MethodId>,
    /// By caller, sorted by op: the calls that the types or the stores give a target for.
    links: Table<Link>,
}

/// An op that can lead somewhere.
#[derive(Clone, Copy, Debug)]
pub struct Step {
    pub op: OpIndex,
    pub distance: u8,
    /// Those of the callee that pass on to this op.
    pub traits: Traits,
}

impl Step {
    pub fn unplanned(op: OpIndex) -> Step {
        Step { op, distance: UNREACHABLE, traits: Traits::empty() }
    }

    /// `steps` are of one op.
    fn merged(steps: &[Step]) -> Step {
        steps[1..].iter().fold(steps[0], |all, step| Step {
            distance: all.distance.min(step.distance),
            traits: all.traits | step.traits,
            ..all
        })
    }
}

/// A call, from one of its ends.
#[derive(Clone, Copy, Debug)]
pub struct Link {
    pub op: OpIndex,
    pub other: MethodId,
    /// With that of a guess, if the call has other targets.
    pub doubt: u8,
}

pub const UNREACHABLE: u8 = u8::MAX;

/// Calls in reverse, with those added that the types alone do not give.
struct Callers<'p> {
    program: &'p Program,
    by_evidence: Table<Caller>,
}

#[derive(Clone, Copy)]
struct Caller {
    call: CallSite,
    /// The call has other targets too.
    is_guess: bool,
    /// The op makes an object with the method, which so gets no link.
    is_allocation: bool,
}

/// What the methods' own code shows, which is all that it takes to find the helpers.
pub struct Seeds {
    /// By method.
    pub traits: Vec<Traits>,
    steps: Vec<(u32, Step)>,
    /// By callee.
    evidence: Table<Caller>,
}

impl Seeds {
    pub fn new(program: &Program) -> Seeds {
        #[derive(Default)]
        struct Part {
            traits: Vec<Traits>,
            steps: Vec<(u32, Step)>,
            evidence: Vec<(u32, Caller)>,
        }
        let add = |mut part: Part, method: MethodId| {
            let Local { traits, steps, targets } = events::scan(program, method);
            let code = program.code(method);
            part.traits.push(traits);
            part.steps.extend(steps.into_iter().map(|step| (method.0, step)));
            for of_op in targets.chunk_by(|a, b| a.0 == b.0) {
                let call = code.call_site(of_op[0].0);
                let caller =
                    |&(_, target): &(_, MethodId)| (target.0, Caller::new(program, code, call, target));
                part.evidence.extend(of_op.iter().map(caller));
            }
            part
        };
        let parts: Vec<Part> = program.par_methods().fold(Part::default, add).collect();
        Seeds {
            traits: parts.iter().flat_map(|part| &part.traits).copied().collect(),
            steps: parts.iter().flat_map(|part| &part.steps).copied().collect(),
            evidence: Table::new(
                program.method_count(),
                parts.iter().flat_map(|part| &part.evidence).copied(),
            ),
        }
    }
}

impl Reach {
    /// With its links by callee, and what they pass.
    pub fn new(program: &Program, seeds: Seeds) -> (Reach, Table<Link>, Arguments) {
        let Seeds { traits, mut steps, evidence } = seeds;
        // Lists that grow would touch twice the memory.
        steps.reserve(program.call_count());
        let count = traits.len();
        let callers = Callers { program, by_evidence: evidence };
        let mut builder = Builder {
            distances: vec![UNREACHABLE; count],
            traits: traits.clone(),
            steps,
            callers,
            links: Vec::with_capacity(program.call_count() / 2),
            ui_methods: Vec::new(),
        };
        // Measuring keeps one thread busy, so the others work out what the next step will ask for.
        let find_entries = || {
            let seeds = traits.par_iter().positions(|traits| traits.intersects(Traits::UP_TO_ENTRY));
            seeds.for_each(|method| _ = program.is_entry(MethodId(method as u32)));
        };
        rayon::join(|| builder.measure_distances(), find_entries);
        let links = std::mem::take(&mut builder.links);
        let of_links = || {
            let (links, callers) = link_tables(program, links);
            (Arguments::new(program, &links), links, callers)
        };
        let (reach, (arguments, links, callers)) = rayon::join(|| builder.finish(), of_links);
        (Reach { links, ..reach }, callers, arguments)
    }

    #[inline]
    pub fn prefetch(&self, method: MethodId) {
        prefetch::<1, _>(self.plan(method));
        prefetch::<2, _>(self.links(method));
    }

    pub fn distance(&self, method: MethodId) -> u8 {
        self.distances[method.index()]
    }

    pub fn can_lock(&self, class: ClassId) -> bool {
        self.can_lock[class.index()]
    }

    pub fn traits(&self, method: MethodId) -> Traits {
        self.traits[method.index()]
    }

    /// Sorted by op.
    pub fn plan(&self, method: MethodId) -> &[Step] {
        self.plans.get(method.0)
    }

    /// Those that are declared to run on the UI thread, and those that make a task or a callback which may.
    pub fn ui_methods(&self) -> &[MethodId] {
        &self.ui_methods
    }

    pub fn links(&self, caller: MethodId) -> &[Link] {
        self.links.get(caller.0)
    }

    #[inline]
    pub fn links_at(&self, caller: MethodId, op: OpIndex) -> &[Link] {
        let links = self.links(caller);
        let from_op = &links[links.partition_point(|link| link.op < op)..];
        &from_op[..from_op.iter().take_while(|link| link.op == op).count()]
    }

    #[inline]
    pub fn step(&self, method: MethodId, op: OpIndex) -> Option<Step> {
        let plan = self.plan(method);
        plan.binary_search_by_key(&op, |step| step.op).ok().map(|index| plan[index])
    }
}

/// What a call adds to the doubt, before any guess.
pub fn doubt_of_call(program: &Program, caller: MethodId, occasion: Occasion, callee: MethodId) -> u32 {
    match occasion {
        Occasion::Exceptionally => DOUBT_OF_FAILURE,
        Occasion::OnSomePaths if program.owner(callee) != program.owner(caller) => DOUBT_OF_BRANCH,
        _ => 0,
    }
}

fn is_guess(program: &Program, callee: &Callee, target: MethodId) -> bool {
    let is_first_choice = |targets: &[Target]| {
        targets.len() == 1 || program.principal(targets.iter().map(|target| target.method())) == Some(target)
    };
    callee.declared != Some(target)
        && !matches!(&callee.targets, Targets::Few(targets) if is_first_choice(targets))
}

impl Caller {
    fn new(program: &Program, code: Code<'_>, call: CallSite, target: MethodId) -> Caller {
        let kind = code.body.op(call.op).kind;
        Caller {
            call,
            is_guess: match kind {
                OpKind::Call(callee, Invoke::Virtual) => is_guess(program, code.callee(callee), target),
                _ => false,
            },
            is_allocation: matches!(kind, OpKind::New(_)),
        }
    }
}

struct Builder<'p> {
    callers: Callers<'p>,
    distances: Vec<u8>,
    traits: Vec<Traits>,
    steps: Vec<(u32, Step)>,
    links: Vec<(u32, Link)>,
    ui_methods: Vec<MethodId>,
}

impl Builder<'_> {
    fn measure_distances(&mut self) {
        let program = self.callers.program;
        let mut by_distance = vec![Vec::new(); usize::from(UNREACHABLE)];
        let is_synchronized = |&id: &u32| self.traits[id as usize].contains(Traits::SYNCHRONIZED);
        by_distance[0].extend((0..self.traits.len() as u32).filter(is_synchronized));
        by_distance[0].extend(self.steps.iter().filter(|(_, step)| step.distance == 0).map(|&(id, _)| id));
        let mut is_guessed_at = vec![false; program.callee_count()];
        for distance in 0..UNREACHABLE {
            while let Some(id) = by_distance[usize::from(distance)].pop().map(MethodId) {
                if self.distances[id.index()] != UNREACHABLE {
                    continue;
                }
                self.distances[id.index()] = distance;
                let guessed = program
                    .callees_like(id)
                    .iter()
                    .copied()
                    .filter(|callee| !std::mem::replace(&mut is_guessed_at[callee.index()], true));
                let guessed =
                    guessed.flat_map(|callee| program.virtual_calls(callee)).map(|&call| (call, None));
                for (call, known) in self.callers.of(id).map(|known| (known.call, Some(known))).chain(guessed)
                {
                    let (site, of_guess) = (call.site(), |is_guess| u32::from(is_guess) * DOUBT_OF_GUESS);
                    let doubt =
                        doubt_of_call(program, call.method, call.occasion, id) + of_guess(known.is_none());
                    if let Some(known) = known.filter(|known| !known.is_allocation) {
                        let doubt = (doubt + of_guess(known.is_guess)) as u8;
                        self.links.push((site.method.0, Link { op: site.op, other: id, doubt }));
                    }
                    let distance = (u32::from(distance) + doubt).min(u32::from(UNREACHABLE - 1)) as u8;
                    self.steps.push((site.method.0, Step { op: site.op, distance, traits: Traits::empty() }));
                    if self.distances[site.method.index()] == UNREACHABLE {
                        by_distance[usize::from(distance)].push(site.method.0);
                    }
                }
            }
        }
    }

    fn spread_traits(&mut self) {
        let program = self.callers.program;
        let relevant: Vec<MethodId> =
            program.method_ids().filter(|id| self.distances[id.index()] != UNREACHABLE).collect();
        let starts_something = |id: &&MethodId| {
            let marks = program.marks(**id);
            self.traits[id.index()].contains(Traits::TESTS_THREAD)
                || marks.is_lockless
                || matches!(marks.thread, Some(ThreadKind::Ui | ThreadKind::Own))
                || program.guards_on_entry(**id).next().is_some()
        };
        for id in evenly(&relevant).filter(starts_something).collect::<Vec<_>>() {
            self.traits[id.index()] |= Traits::OPENS;
            self.ui_methods.extend((program.marks(*id).thread == Some(ThreadKind::Ui)).then_some(id));
        }
        self.ui_methods.extend(
            relevant
                .iter()
                .filter(|id| self.traits[id.index()].intersects(Traits::POSTS | Traits::TESTS_THREAD)),
        );
        let mut pending: Vec<MethodId> =
            program.method_ids().filter(|id| self.traits[id.index()].intersects(Traits::INHERITED)).collect();
        let mut spread = vec![Traits::empty(); self.traits.len()];
        while let Some(id) = pending.pop() {
            let new = (self.traits[id.index()] & Traits::INHERITED) - spread[id.index()];
            spread[id.index()] |= new;
            if new.is_empty() {
                continue;
            }
            let passed_on = traits::passed_on(program, spread[id.index()], id);
            if passed_on.is_empty() && !new.contains(Traits::OPENS) {
                continue;
            }
            for Caller { call, .. } in self.callers.of(id) {
                let site = call.site();
                let (on_op, on_method) = traits::inherited(program, call, id, spread[id.index()], passed_on);
                if !on_op.is_empty() {
                    self.steps
                        .push((site.method.0, Step { op: site.op, distance: UNREACHABLE, traits: on_op }));
                }
                if !self.traits[site.method.index()].contains(on_method) {
                    self.traits[site.method.index()] |= on_method;
                    pending.push(site.method);
                }
            }
        }
    }

    /// It has no links yet.
    fn finish(mut self) -> Reach {
        self.spread_traits();
        let mut steps = Table::new(self.traits.len(), self.steps.iter().copied());
        drop(self.steps);
        steps.sort_rows_by_key(|step| step.op);
        let plan = |method: MethodId| steps.get(method.0).chunk_by(|a, b| a.op == b.op).map(Step::merged);
        let program = self.callers.program;
        let can_lock = |class| program.methods_of(class).any(|it| self.distances[it.index()] != UNREACHABLE);
        Reach {
            can_lock: program.class_ids().map(can_lock).collect(),
            ui_methods: self.ui_methods,
            links: Table::default(),
            plans: Table::of_counted_rows(steps.item_count(), program.method_ids().map(plan)),
            distances: self.distances,
            traits: self.traits,
        }
    }
}

/// By caller, and by callee.
fn link_tables(program: &Program, links: Vec<(u32, Link)>) -> (Table<Link>, Table<Link>) {
    let mut by_caller = Table::new(program.method_count(), links.iter().copied());
    drop(links);
    by_caller.sort_rows_by_key(|link| (link.op, link.other));
    let reversed = program.method_ids().flat_map(|caller| {
        by_caller.get(caller.0).iter().map(move |link| (link.other.0, Link { other: caller, ..*link }))
    });
    let by_callee = Table::new(program.method_count(), reversed);
    (by_caller, by_callee)
}

impl Callers<'_> {
    fn of(&self, method: MethodId) -> impl Iterator<Item = Caller> + '_ {
        let by_types = self.program.calls_by_callee(method).flat_map(move |(callee, is_virtual, calls)| {
            let (is_modelled, is_guess) =
                (callee.is_replaced_by_model(), is_virtual && is_guess(self.program, callee, method));
            let followed = calls.iter().filter(move |call| !call.is_call() || !is_modelled);
            followed.map(move |&call| Caller {
                call,
                is_guess: is_guess && call.is_call(),
                is_allocation: false,
            })
        });
        by_types.chain(self.by_evidence.get(method.0).iter().copied())
    }
}
