//! Finds, cheaply and with no regard to context, which locks can be in a cycle with which.
//!
//! Far from its lock, a walk follows only the calls that lead to such a partner, or to a wait or a
//! blocking call that a rule could use. Without that, most of its time goes into pairs that are in no cycle.

use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;

use super::census::Census;
use super::names::{Anchor, LockName, NameStep};
use super::nearest_ui::NearestUi;
use super::partners::{Partners, partners};
use super::reach::{Link, UNREACHABLE};
use super::{LockKind, Summariser, Traits};
use crate::limits::{DOUBT, DOUBT_OF_STALL, DOUBT_OF_WAIT, NEAREST_LOCKS};
use crate::models::ThreadKind;
use crate::name::{Name, NameSet};
use crate::program::{MethodId, OpSite, Program, Table};

/// Locks that may be one, and more: all of a class and its subclasses, or all in one field.
pub type Group = u32;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum GroupKey {
    Class(Name),
    Step(NameStep),
    Anchor(Anchor),
}

#[derive(Default)]
pub struct Goals {
    locked_classes: NameSet,
    wrappers: NameSet,
    groups: FxHashMap<GroupKey, Group>,
    /// By method: the nearest groups that it can take, each with the doubt on the way.
    nearest: Table<(Group, u8)>,
    /// By group.
    partners: Vec<Partners>,
    /// By [`Aim`] and method.
    distances: [Vec<u8>; 4],
    /// By group: whether code that may be on the UI thread takes it.
    is_wanted_by_ui: Vec<bool>,
    pub nearest_ui: NearestUi,
    pub takers_of_unnamed: Vec<MethodId>,
    pub signallers: Vec<MethodId>,
    /// The groups that a call's own method holds at it.
    pub held_at: FxHashMap<OpSite, SmallVec<[Group; 2]>>,
    pub write_locks: Vec<LockName>,
    /// By group: the methods that take it.
    pub takers: Vec<Vec<MethodId>>,
}

/// What a walk looks for apart from cycles of locks.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Aim {
    /// Under a lock: a call that blocks.
    Blocking,
    /// Under a lock: a wait for a thread or a signal.
    Wait,
    /// On the UI thread: a call that blocks, or a lock that is held across one.
    Stall,
    /// On the way to a signal or a thread's end: a wait, or a lock that is held across one.
    Obstacle,
}

impl Aim {
    fn most_doubt(self) -> u32 {
        match self {
            Aim::Blocking | Aim::Stall => DOUBT_OF_STALL,
            Aim::Wait | Aim::Obstacle => DOUBT_OF_WAIT,
        }
    }
}

/// A call under a lock.
struct Nested {
    held: Group,
    target: MethodId,
    doubt: u8,
}

impl Goals {
    pub fn new(summariser: &Summariser<'_>, censuses: Vec<Census>, callers: &Table<Link>) -> Goals {
        let (program, reach) = (summariser.program, &summariser.reach);
        let names = censuses.iter().flat_map(|census| &census.taken).filter_map(|(_, name)| name.as_ref());
        let class = |name: &LockName| {
            if let (Anchor::Type(class), []) = (name.anchor, &name.steps[..]) { Some(class) } else { None }
        };
        let mut goals = Goals {
            locked_classes: names.filter_map(class).collect(),
            wrappers: summariser
                .helpers
                .all()
                .map(|helper| program.class_name(program.owner(helper)))
                .collect(),
            ..Goals::default()
        };
        let written =
            censuses.iter().flat_map(|census| &census.taken).filter(|(kind, _)| *kind == LockKind::Write);
        goals.write_locks = written.filter_map(|(_, name)| name.clone()).collect();
        goals.takers_of_unnamed = censuses
            .iter()
            .filter(|census| census.taken.iter().any(|(_, name)| name.is_none()))
            .map(|census| census.method)
            .collect();
        let signals = |&method: &MethodId| {
            reach.traits(method).intersects(Traits::SIGNALS | Traits::ORDERS)
                || (reach.traits(method).contains(Traits::OPENS)
                    && program.marks(method).thread == Some(ThreadKind::Own))
        };
        let waiters = censuses.iter().filter(|census| census.waits).map(|census| census.method);
        goals.signallers =
            (0..program.method_count() as u32).map(MethodId).filter(signals).chain(waiters).collect();
        let (mut calls, mut direct) = (Vec::new(), Vec::new());
        let mut held_across = [FxHashSet::default(), FxHashSet::default()];
        for census in &censuses {
            for name in census.taken.iter().filter_map(|(_, name)| name.as_ref()) {
                let group = goals.add_group(program, name);
                goals.takers[group as usize].push(census.method);
            }
            for nesting in &census.nestings {
                let held = goals.add_group(program, &nesting.held);
                goals.takers[held as usize].push(census.method);
                goals.held_at.entry(OpSite { method: census.method, op: nesting.op }).or_default().push(held);
                direct
                    .extend(nesting.wanted.iter().map(|wanted| (held, goals.add_group(program, wanted), 0)));
                calls.extend(reach.links_at(census.method, nesting.op).iter().map(|link| Nested {
                    held,
                    target: link.other,
                    doubt: link.doubt,
                }));
                held_across[0].extend(nesting.blocks.then_some(held));
                held_across[1].extend(nesting.waits.then_some(held));
            }
        }
        goals.takers.iter_mut().for_each(Vec::dedup);

        let count = program.method_count();
        let (nearest, distances) = rayon::join(
            || goals.nearest_groups(summariser, callers, &calls, &direct),
            || {
                let seeds = [|census: &Census| census.blocks, |census: &Census| census.waits];
                let [(blocking, stall), (wait, obstacle)] = [0, 1].map(|kind| {
                    let own =
                        || censuses.iter().filter(|census| seeds[kind](census)).map(|census| census.method);
                    let to_call = distances_to(own(), callers, count);
                    let most = [Aim::Blocking, Aim::Wait][kind].most_doubt();
                    let across = calls
                        .iter()
                        .filter(|call| {
                            u32::from(call.doubt) + u32::from(to_call[call.target.index()]) <= most
                        })
                        .map(|call| call.held);
                    let groups: FxHashSet<Group> = across.chain(held_across[kind].iter().copied()).collect();
                    let takers = groups.iter().flat_map(|&group| &goals.takers[group as usize]).copied();
                    let to_either = distances_to(own().chain(takers), callers, count);
                    (to_call, to_either)
                });
                [blocking, wait, stall, obstacle]
            },
        );
        let reached = calls.iter().flat_map(|call| {
            nearest.get(call.target.0).iter().map(|&(group, doubt)| (call.held, group, doubt + call.doubt))
        });
        let mut is_single = vec![false; goals.takers.len()];
        goals
            .groups
            .iter()
            .for_each(|(key, &group)| is_single[group as usize] = matches!(key, GroupKey::Anchor(_)));
        let edges =
            reached.chain(direct).filter(|&(held, wanted, _)| held != wanted || !is_single[held as usize]);
        let of_ui = || {
            let seeds = reach.ui_methods().iter().map(|&method| (method, 0));
            (spread(seeds, |method| reach.links(method), count), NearestUi::new(program, reach))
        };
        let (from_ui, nearest_ui);
        (goals.partners, (from_ui, nearest_ui)) = rayon::join(|| partners(is_single.len(), edges), of_ui);
        let is_near_ui = |method: &MethodId| u32::from(from_ui[method.index()]) <= DOUBT_OF_STALL;
        let is_wanted_by_ui = goals.takers.iter().map(|takers| takers.iter().any(is_near_ui)).collect();
        Goals { nearest, distances, is_wanted_by_ui, nearest_ui, ..goals }
    }

    fn key(&self, program: &Program, name: &LockName) -> GroupKey {
        let hierarchy = &program.hierarchy;
        if let Some(class) =
            name.type_at(program, name.steps.len()).filter(|&class| !hierarchy.is_general(class))
        {
            let locked = hierarchy
                .supertypes(class)
                .filter(|above| self.locked_classes.contains(above) && !hierarchy.is_general(*above));
            let is_class =
                |name: &Name| program.class_named(*name).is_some_and(|class| !program.is_interface(class));
            return GroupKey::Class(locked.filter(is_class).last().unwrap_or(class));
        }
        let mut steps = name.steps.iter().rev().filter(|step| !matches!(step, NameStep::Element(_)));
        // A class that wraps a lock is as general as the lock, so the field that holds the wrapper tells more.
        let is_wrapped = name.steps.len() > 1
            && name
                .type_at(program, name.steps.len() - 1)
                .is_some_and(|class| self.wrappers.contains(&class));
        steps.nth(is_wrapped.into()).map_or(GroupKey::Anchor(name.anchor), |&step| GroupKey::Step(step))
    }

    fn add_group(&mut self, program: &Program, name: &LockName) -> Group {
        *self.groups.entry(self.key(program, name)).or_insert_with(|| {
            self.takers.push(Vec::new());
            self.takers.len() as Group - 1
        })
    }

    pub fn group(&self, program: &Program, name: &LockName) -> Option<Group> {
        self.groups.get(&self.key(program, name)).copied()
    }

    /// Only groups under which something else happens count, and only methods that run under a lock.
    fn nearest_groups(
        &self,
        summariser: &Summariser<'_>,
        callers: &Table<Link>,
        calls: &[Nested],
        direct: &[(Group, Group, u8)],
    ) -> Table<(Group, u8)> {
        let count = summariser.program.method_count();
        let approach = spread(
            calls.iter().map(|call| (call.target, call.doubt)),
            |method| summariser.reach.links(method),
            count,
        );
        let mut holders: Vec<Group> =
            calls.iter().map(|call| call.held).chain(direct.iter().map(|edge| edge.0)).collect();
        holders.sort_unstable();
        holders.dedup();
        let mut pending = vec![Vec::new(); DOUBT as usize + 1];
        pending[0].extend(
            holders
                .iter()
                .flat_map(|&group| self.takers[group as usize].iter().map(move |&method| (method, group))),
        );
        let mut nearest = vec![SmallVec::<[(Group, u8); 2]>::new(); count];
        let is_new = |known: &[(Group, u8)], group| {
            known.len() < NEAREST_LOCKS && known.iter().all(|&(other, _)| other != group)
        };
        for doubt in 0..=DOUBT as u8 {
            while let Some((method, group)) = pending[usize::from(doubt)].pop() {
                if !is_new(&nearest[method.index()], group) {
                    continue;
                }
                nearest[method.index()].push((group, doubt));
                for link in callers.get(method.0) {
                    let further = usize::from(doubt + link.doubt);
                    if further + usize::from(approach[link.other.index()]) <= DOUBT as usize
                        && is_new(&nearest[link.other.index()], group)
                    {
                        pending[further].push((link.other, group));
                    }
                }
            }
        }
        Table::of_mapped_rows(nearest.iter().map(|row| &row[..]), |&near| near)
    }

    /// Whether entering `method` with this much doubt since `held` was taken can still close a cycle.
    pub fn leads_to_partner(
        &self,
        held: Group,
        method: MethodId,
        doubt: u32,
        is_open: impl Fn(Group) -> bool,
    ) -> bool {
        let partners = &self.partners[held as usize];
        let is_in_reach = |&&(_, further): &&(Group, u8)| doubt + u32::from(further) <= partners.most_doubt;
        let is_worth_it = |&(group, further): &(Group, u8)| {
            partners.most_doubt_for(group).is_some_and(|most| doubt + u32::from(further) <= most)
                && is_open(group)
        };
        !partners.is_empty() && self.nearest.get(method.0).iter().take_while(is_in_reach).any(is_worth_it)
    }

    pub fn is_wanted_by_ui(&self, group: Group) -> bool {
        self.is_wanted_by_ui[group as usize]
    }

    /// Whether the method gets to a wait with no doubt on the way.
    pub fn waits_at_once(&self, method: MethodId) -> bool {
        self.distances[Aim::Wait as usize][method.index()] == 0
    }

    pub fn leads_to(&self, aim: Aim, method: MethodId, doubt: u32) -> bool {
        doubt + u32::from(self.distances[aim as usize][method.index()]) <= aim.most_doubt()
    }
}

fn distances_to(seeds: impl Iterator<Item = MethodId>, callers: &Table<Link>, count: usize) -> Vec<u8> {
    spread(seeds.map(|method| (method, 0)), |method| callers.get(method.0), count)
}

/// The least doubt from any of the seeds to each method along `links`.
pub fn spread<'a>(
    seeds: impl Iterator<Item = (MethodId, u8)>,
    links: impl Fn(MethodId) -> &'a [Link],
    count: usize,
) -> Vec<u8> {
    let mut least = vec![UNREACHABLE; count];
    let mut pending = vec![Vec::new(); DOUBT as usize + 1];
    let mut offer = |pending: &mut Vec<Vec<MethodId>>, method: MethodId, doubt: u8| {
        if let Some(list) = pending.get_mut(usize::from(doubt)).filter(|_| doubt < least[method.index()]) {
            least[method.index()] = doubt;
            list.push(method);
        }
    };
    seeds.for_each(|(method, doubt)| offer(&mut pending, method, doubt));
    for doubt in 0..=DOUBT as u8 {
        while let Some(method) = pending[usize::from(doubt)].pop() {
            links(method).iter().for_each(|link| offer(&mut pending, link.other, doubt + link.doubt));
        }
    }
    least
}
