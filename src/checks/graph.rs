//! The wait-for graph: an edge for each two lock names that some thread holds and wants.

use std::hash::{Hash, Hasher};
use std::sync::OnceLock;

use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHasher};

use super::leads::{self, Lead};
use super::name_index::NameIndex;
use super::strain::Strain;
use crate::components;
use crate::lift::ir::OpIndex;
use crate::limits::{DOUBT, GUESSES, WAYS_PER_EDGE};
use crate::models::MethodModel;
use crate::program::{Code, MethodId, Program};
use crate::rule::Rule;
use crate::summary::{
    Anchor, Held, Hold, LockKind, LockName, Obj, Pair, Place, Summariser, Summary, Term, Via,
};

pub type NameId = usize;
pub type EdgeId = usize;

/// One pair, seen from one of the locks that it holds.
#[derive(Clone, Copy)]
pub struct Way<'s> {
    pub summary: &'s Summary,
    pub pair: &'s Pair,
    pub held: &'s Held,
    /// Which of the objects that each lock may be.
    pub held_object: Obj,
    pub wanted_object: Obj,
    /// Both are counted from the acquisition of `held`.
    pub guesses: u32,
    pub doubt: u32,
    /// How much must go right between the two; see [`crate::limits::STRAIN_OF_HIGH`].
    pub strain: u32,
    /// A static field decides whether the way is taken, as with a singleton that is made on first use.
    pub is_lazy: bool,
}

pub struct Edge<'s> {
    pub from: NameId,
    pub to: NameId,
    leads: Box<[Lead]>,
    summariser: &'s Summariser<'s>,
    summaries: &'s [Summary],
    /// The ways, and how many of the first differ in more than their place.
    ranked: OnceLock<(Vec<Way<'s>>, usize)>,
}

pub struct WaitGraph<'s> {
    pub names: Vec<&'s LockName>,
    /// Sorted by their names.
    pub edges: Vec<Edge<'s>>,
    /// By name: the edges from it, and the held names that can be the same lock.
    out: Vec<std::ops::Range<EdgeId>>,
    pub aliases: Vec<Vec<NameId>>,
}

impl<'s> Way<'s> {
    /// `None` if the walk does not answer for `held`, or the pair lies too far from it.
    pub fn new(program: &Program, summary: &'s Summary, pair: &'s Pair, held: &'s Held) -> Option<Way<'s>> {
        Some(Way::unweighed(summary, pair, held)?.weighed(program))
    }

    /// It has no strain until it is [`Way::weighed`].
    pub fn unweighed(summary: &'s Summary, pair: &'s Pair, held: &'s Held) -> Option<Way<'s>> {
        let (from, to) = (summary.frame(held.at.frame), summary.frame(pair.at.frame));
        let (guesses, doubt) = (to.guesses.saturating_sub(from.guesses), to.doubt.saturating_sub(from.doubt));
        (from.is_own && guesses <= GUESSES && doubt <= DOUBT).then_some(Way {
            summary,
            pair,
            held,
            held_object: held.lock.object,
            wanted_object: pair.wanted.map_or(Obj::UNKNOWN, |lock| lock.object),
            guesses,
            doubt,
            strain: 0,
            is_lazy: false,
        })
    }

    pub fn weighed(self, program: &Program) -> Way<'s> {
        let Strain { sum: strain, is_lazy } = Strain::of(program, self.summary, self.pair, self.held);
        Way { strain, is_lazy, ..self }
    }

    pub fn entry_point(&self) -> MethodId {
        self.summary.method(self.summary.frame(self.pair.at.frame).root)
    }

    /// `None` at a frame's start.
    pub fn op_at<'p>(&self, program: &'p Program, place: Place) -> Option<(Code<'p>, OpIndex)> {
        Some((program.code(self.summary.method(place.frame)), place.op?))
    }

    pub fn model_at<'p>(&self, program: &'p Program, place: Place) -> Option<&'p MethodModel> {
        self.summary.model_at(program, place)
    }

    /// The place on the way in the method that took `held`.
    pub fn under_lock(&self) -> Option<Place> {
        self.summary.stack(self.pair.at).find(|place| place.frame == self.held.at.frame)
    }

    /// Whether the wanted lock is reached from the object that the held one is, or is a part of.
    pub fn follows_links(&self) -> bool {
        let [held, wanted] =
            [self.held_object, self.wanted_object].map(|lock| self.summary.terms.path(lock).last());
        held == wanted
    }

    /// The object, or the nearest of its holders, that no field owns.
    pub fn owner_of(&self, program: &Program, object: Obj) -> Option<Term> {
        let terms = &self.summary.terms;
        let is_part =
            |term: &Term| matches!(*term, Term::Field(_, field) if program.field_facts(field).is_owned);
        terms.path(object).map(|part| terms.term(part)).find(|term| !is_part(term))
    }

    /// Whether an annotation on the way silences the rule.
    pub fn is_silenced(&self, program: &Program, rule: Rule) -> bool {
        program.has_silencers()
            && self.summary.frames_up(self.pair.at).any(|frame| program.silences(frame.method, rule))
    }

    pub fn rank(&self) -> impl Ord + use<> {
        let frame = self.summary.frame(self.pair.at.frame);
        let is_odd_start = self.summary.frame(frame.strand).via == Via::Callback;
        let calls = frame.depth.saturating_sub(self.summary.frame(self.held.at.frame).depth);
        (self.strain, self.guesses, self.pair.held.len(), calls, frame.guesses, is_odd_start, frame.depth)
    }

    /// Equal for ways that every check would judge alike.
    fn signature(&self, program: &Program) -> u64 {
        let (summary, mut hasher) = (self.summary, FxHasher::default());
        let frame = summary.frame(self.pair.at.frame);
        let root = summary.method(frame.root);
        let is_wait = self.held.how == Hold::Owed || self.pair.wants(LockKind::Event);
        if frame.strand != frame.root || program.runs_once(root) || is_wait {
            (summary.class, self.pair.at, self.held.at).hash(&mut hasher);
        }
        (program.method(root).is_constructor(), self.pair.wanted.map(|lock| lock.kind), self.held.lock.kind)
            .hash(&mut hasher);
        self.pair.held.iter().for_each(|held| held.lock.kind.hash(&mut hasher));
        let objects =
            self.pair.held.iter().map(|held| held.lock.object).chain([self.held_object, self.wanted_object]);
        for object in objects.flat_map(|object| summary.terms.path(object)) {
            match summary.terms.term(object) {
                Term::Field(_, field) => field.hash(&mut hasher),
                Term::Got(_, callee) => callee.hash(&mut hasher),
                Term::Element(_, index) => (summary.class, index).hash(&mut hasher),
                Term::Room(_) => {}
                Term::Local(..) => (summary.class, object).hash(&mut hasher),
                root => root.hash(&mut hasher),
            }
        }
        let of_cycles = [Rule::Deadlock, Rule::WaitDeadlock, Rule::SelfDeadlock, Rule::ClassInitDeadlock];
        of_cycles.map(|rule| self.is_silenced(program, rule)).hash(&mut hasher);
        hasher.finish()
    }
}

impl<'s> WaitGraph<'s> {
    pub fn new(summariser: &'s Summariser<'s>, summaries: &'s [Summary]) -> WaitGraph<'s> {
        let program = summariser.program;
        let (names, leads) = leads::find(program, summaries);
        let edge = |same: &[Lead]| {
            let [from, to] = same[0].names.map(|name| name as NameId);
            Edge { from, to, leads: same.into(), summariser, summaries, ranked: OnceLock::new() }
        };
        let edges: Vec<Edge<'s>> = leads.chunk_by(|a, b| a.names == b.names).map(edge).collect();
        let first = |name| edges.partition_point(|edge| edge.from < name);
        let out: Vec<_> = (0..names.len()).map(|name| first(name)..first(name + 1)).collect();
        let index = NameIndex::new(
            program,
            (0..names.len()).filter(|&name| !out[name].is_empty()).map(|name| (names[name], name)),
        );
        let aliases = names.par_iter().map(|name| index.matching(name)).collect();
        WaitGraph { names, edges, out, aliases }
    }

    pub fn edges_from(&self, name: NameId) -> std::ops::Range<EdgeId> {
        self.out[name].clone()
    }

    /// The edges whose thread can hold what this edge's thread wants.
    pub fn next(&self, edge: EdgeId) -> impl Iterator<Item = EdgeId> + '_ {
        self.aliases[self.edges[edge].to].iter().flat_map(|&name| self.edges_from(name))
    }

    pub fn can_follow(&self, edge: EdgeId, next: EdgeId) -> bool {
        self.may_be(self.edges[edge].to, self.edges[next].from)
    }

    /// Whether `name` can be the lock that some thread holds as `held`.
    pub fn may_be(&self, name: NameId, held: NameId) -> bool {
        self.aliases[name].binary_search(&held).is_ok()
    }

    /// For each lock of a cycle, the more general of its two names, as held and as wanted.
    pub fn general_names(&self, program: &Program, cycle: &[EdgeId]) -> Vec<&'s LockName> {
        let particularity = |name: &LockName| {
            let depth =
                name.type_at(program, 0).map_or(0, |class| program.hierarchy.supertypes(class).count());
            (!matches!(name.anchor, Anchor::Type(_)), name.steps.len(), depth)
        };
        let before = cycle.iter().cycle().skip(cycle.len() - 1);
        let names = cycle.iter().zip(before).map(|(&edge, &before)| {
            [self.edges[edge].from, self.edges[before].to].map(|name| self.names[name])
        });
        names
            .map(|[held, wanted]| if particularity(wanted) < particularity(held) { wanted } else { held })
            .collect()
    }

    /// The `usable` edges that lie on a cycle, grouped by strongly connected component.
    pub fn components(&self, usable: impl Fn(EdgeId) -> bool) -> Vec<Vec<EdgeId>> {
        // A name is two nodes, as held and as wanted, so that aliases do not chain.
        let (held, wanted) = (|name: NameId| 2 * name as u32, |name: NameId| 2 * name as u32 + 1);
        let usable: Vec<EdgeId> = (0..self.edges.len()).filter(|&edge| usable(edge)).collect();
        let holds = usable.iter().map(|&edge| (held(self.edges[edge].from), wanted(self.edges[edge].to)));
        let equals = self
            .aliases
            .iter()
            .enumerate()
            .flat_map(|(name, aliases)| aliases.iter().map(move |&alias| (wanted(name), held(alias))));
        let component = components::numbered(2 * self.names.len(), holds.chain(equals));
        let of = |edge: EdgeId| component[held(self.edges[edge].from) as usize];
        let mut inner: Vec<EdgeId> = usable
            .into_iter()
            .filter(|&edge| of(edge) == component[wanted(self.edges[edge].to) as usize])
            .collect();
        inner.sort_by_key(|&edge| of(edge));
        let mut groups: Vec<Vec<EdgeId>> =
            inner.chunk_by(|&a, &b| of(a) == of(b)).map(<[_]>::to_vec).collect();
        groups.sort_unstable();
        groups
    }
}

impl<'s> Edge<'s> {
    /// The best first.
    pub fn ways(&self) -> &[Way<'s>] {
        &self.ranked().0
    }

    /// The best few of the ways that a check could judge differently.
    pub fn best_ways(&self) -> &[Way<'s>] {
        let (ways, distinct) = self.ranked();
        &ways[..WAYS_PER_EDGE.min(*distinct)]
    }

    pub fn has_way_within(&self, strain: u32) -> bool {
        match self.ranked.get() {
            Some((ways, _)) => ways[0].strain <= strain,
            None => self.unranked().any(|way| way.strain <= strain),
        }
    }

    fn unranked(&self) -> impl Iterator<Item = Way<'s>> {
        let ways = self.leads.iter().filter_map(|lead| lead.way(self.summaries));
        ways.map(|way| way.weighed(self.summariser.program))
    }

    /// While there is room among the best, adds the repeats that lack a premise of each way like them.
    fn add_second_ways(&self, best: &mut Vec<Way<'s>>, repeats: &mut Vec<Way<'s>>) {
        let describe = |way: &Way<'s>| {
            (way.signature(self.summariser.program), self.summariser.premises(way.summary, way.pair.at))
        };
        if repeats.is_empty() || best.len() >= WAYS_PER_EDGE {
            return;
        }
        let mut known: Vec<_> = best.iter().map(describe).collect();
        let is_second = |way: &mut Way<'s>| {
            if known.len() >= WAYS_PER_EDGE || known.iter().all(|(_, needed)| needed.is_empty()) {
                return false;
            }
            let (signature, premises) = describe(way);
            let is_new =
                !known.iter().any(|(like, needed)| *like == signature && needed.are_among(&premises));
            known.extend(is_new.then_some((signature, premises)));
            is_new
        };
        best.extend(repeats.extract_if(.., is_second));
    }

    fn ranked(&self) -> &(Vec<Way<'s>>, usize) {
        self.ranked.get_or_init(|| {
            let mut ways: Vec<_> = self.unranked().collect();
            ways.sort_by_cached_key(Way::rank);
            let (mut latest, mut kept) = (FxHashMap::<u64, Way<'s>>::default(), 0);
            let is_repeat = |way: &mut Way<'s>| {
                let signature = way.signature(self.summariser.program);
                // A way that constants rule out cannot stand for those like it.
                let stands_for_it = |like: &Way<'s>| {
                    kept >= WAYS_PER_EDGE || !self.summariser.is_dead_end(like.summary, like.pair.at)
                };
                let is_repeat = latest.get(&signature).is_some_and(stands_for_it);
                if !is_repeat {
                    latest.insert(signature, *way);
                    kept += 1;
                }
                is_repeat
            };
            let mut repeats: Vec<_> = ways.extract_if(.., is_repeat).collect();
            self.add_second_ways(&mut ways, &mut repeats);
            let distinct = ways.len();
            ways.extend(repeats);
            (ways, distinct)
        })
    }
}

/// Whether the wanted lock is among the held ones.
pub fn waits_for_itself(summary: &Summary, pair: &Pair) -> bool {
    pair.wanted.is_some_and(|wanted| {
        wanted.object != Obj::UNKNOWN
            && pair.held.iter().any(|held| summary.terms.is_same_lock(held.lock, wanted))
    })
}

/// Each way of a cycle, with the one that holds what it wants and the one after that.
pub fn with_next_two<'w, 's>(ways: &'w [Way<'s>]) -> impl Iterator<Item = [&'w Way<'s>; 3]> {
    (0..ways.len()).map(|index| [0, 1, 2].map(|step| &ways[(index + step) % ways.len()]))
}
