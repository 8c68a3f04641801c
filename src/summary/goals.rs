//! Finds, cheaply and with no regard to context, which locks can be in a cycle with which.
//!
//! Far from its lock, a walk follows only the calls that lead to such a partner, or to a wait or a
//! blocking call that a rule could use. Without that, most of its time goes into pairs that are in no cycle.

use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;

use super::census::Census;
use super::names::{Anchor, LockName, NameStep};
use super::nearest_groups::NearestGroups;
use super::nearest_ui::NearestUi;
use super::partners::{Partners, partners};
use super::reach::{Link, UNREACHABLE};
use super::{LockKind, Summariser, Traits};
use crate::limits::{DOUBT, DOUBT_OF_STALL, DOUBT_OF_WAIT};
use crate::models::ThreadKind;
use crate::name::{Name, NameSet};
use crate::program::{FieldId, MethodId, OpSite, Program, Table};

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
    /// By method and [`Aim`].
    distances: Vec<[u8; 4]>,
    /// By group: whether code that may be on the UI thread takes it.
    is_wanted_by_ui: Vec<bool>,
    pub nearest_ui: NearestUi,
    pub takers_of_unnamed: Vec<MethodId>,
    pub event_users: Vec<MethodId>,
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

/// What happens under locks, as each method's own code shows it.
#[derive(Default)]
struct Nestings {
    calls: Vec<Nested>,
    /// A group that is held, and one that the same method takes under it.
    direct: Vec<(Group, Group)>,
    held_while_blocking: Vec<Group>,
    held_while_waiting: Vec<Group>,
}

impl Goals {
    pub fn new(summariser: &Summariser<'_>, censuses: &[Census], callers: &Table<Link>) -> Goals {
        let (program, reach) = (summariser.program, &summariser.reach);
        let mut goals = Goals::of_locks(summariser, censuses);
        let nestings = goals.add_groups(summariser, censuses);
        let of_locks = || {
            let nearest = goals.nearest_groups(summariser, callers, &nestings);
            (goals.find_partners(&nearest, &nestings), nearest)
        };
        let of_aims = || {
            let distances = goals.distances_to_aims(summariser, censuses, callers, &nestings);
            (distances, goals.groups_wanted_by_ui(summariser), NearestUi::new(program, reach))
        };
        let ((partners, nearest), (distances, is_wanted_by_ui, nearest_ui)) = rayon::join(of_locks, of_aims);
        Goals { partners, nearest, distances, is_wanted_by_ui, nearest_ui, ..goals }
    }

    /// It has no groups yet.
    fn of_locks(summariser: &Summariser<'_>, censuses: &[Census]) -> Goals {
        let (program, reach) = (summariser.program, &summariser.reach);
        let taken = || censuses.iter().flat_map(|census| &census.taken);
        let class = |name: &LockName| {
            if let (Anchor::Type(class), []) = (name.anchor, &name.steps[..]) { Some(class) } else { None }
        };
        let methods_where = |holds: fn(&Census) -> bool| {
            censuses.iter().filter(move |census| holds(census)).map(|census| census.method)
        };
        let signals = |&method: &MethodId| {
            reach.traits(method).intersects(Traits::SIGNALS | Traits::ORDERS)
                || (reach.traits(method).contains(Traits::OPENS)
                    && program.marks(method).thread == Some(ThreadKind::Own))
        };
        let written = censuses
            .iter()
            .filter(|census| !census.only_tries)
            .flat_map(|census| &census.taken)
            .filter(|(kind, _)| *kind == LockKind::Write);
        Goals {
            locked_classes: taken().filter_map(|(_, name)| class(name.as_ref()?)).collect(),
            wrappers: summariser
                .helpers
                .all()
                .filter(|&helper| !summariser.helpers.only_tests(helper))
                .map(|helper| program.class_name(program.owner(helper)))
                .collect(),
            write_locks: written.filter_map(|(_, name)| name.clone()).collect(),
            takers_of_unnamed: methods_where(|census| census.taken.iter().any(|(_, name)| name.is_none()))
                .collect(),
            event_users: program
                .method_ids()
                .filter(signals)
                .chain(methods_where(|census| census.waits))
                .collect(),
            ..Goals::default()
        }
    }

    fn add_groups(&mut self, summariser: &Summariser<'_>, censuses: &[Census]) -> Nestings {
        let (program, mut found) = (summariser.program, Nestings::default());
        for census in censuses {
            for name in census.taken.iter().filter_map(|(_, name)| name.as_ref()) {
                let group = self.add_group(program, name);
                self.takers[group as usize].push(census.method);
            }
            for nesting in &census.nestings {
                let held = self.add_group(program, &nesting.held);
                self.takers[held as usize].push(census.method);
                self.held_at.entry(OpSite { method: census.method, op: nesting.op }).or_default().push(held);
                found
                    .direct
                    .extend(nesting.wanted.iter().map(|wanted| (held, self.add_group(program, wanted))));
                let links = summariser.reach.links_at(census.method, nesting.op);
                found.calls.extend(links.iter().map(|link| Nested {
                    held,
                    target: link.other,
                    doubt: link.doubt,
                }));
                found.held_while_blocking.extend(nesting.blocks.then_some(held));
                found.held_while_waiting.extend(nesting.waits.then_some(held));
            }
        }
        self.takers.iter_mut().for_each(Vec::dedup);
        found
    }

    fn distances_to_aims(
        &self,
        summariser: &Summariser<'_>,
        censuses: &[Census],
        callers: &Table<Link>,
        nestings: &Nestings,
    ) -> Vec<[u8; 4]> {
        let count = summariser.program.method_count();
        // To a call of one kind, and to that or to a lock that is held across one.
        let distances = |aim: Aim, has_call: fn(&Census) -> bool, held_at_call: &[Group]| {
            let own = || censuses.iter().filter(|census| has_call(census)).map(|census| census.method);
            let to_call = distances_to(own(), callers, count);
            let gets_there = |call: &&Nested| {
                u32::from(call.doubt) + u32::from(to_call[call.target.index()]) <= aim.most_doubt()
            };
            let across = nestings.calls.iter().filter(gets_there).map(|call| call.held);
            let groups: FxHashSet<Group> = across.chain(held_at_call.iter().copied()).collect();
            let takers = groups.iter().flat_map(|&group| &self.takers[group as usize]).copied();
            let to_either = distances_to(own().chain(takers), callers, count);
            (to_call, to_either)
        };
        let (blocking, stall) =
            distances(Aim::Blocking, |census| census.blocks, &nestings.held_while_blocking);
        let (wait, obstacle) = distances(Aim::Wait, |census| census.waits, &nestings.held_while_waiting);
        (0..count).map(|method| [blocking[method], wait[method], stall[method], obstacle[method]]).collect()
    }

    fn find_partners(&self, nearest: &Table<(Group, u8)>, nestings: &Nestings) -> Vec<Partners> {
        let mut is_single = vec![false; self.takers.len()];
        for (key, &group) in &self.groups {
            is_single[group as usize] = matches!(key, GroupKey::Anchor(_));
        }
        let reached = nestings.calls.iter().flat_map(|call| {
            nearest.get(call.target.0).iter().map(|&(group, doubt)| (call.held, group, doubt + call.doubt))
        });
        let edges = reached.chain(nestings.direct.iter().map(|&(held, wanted)| (held, wanted, 0)));
        partners(
            is_single.len(),
            edges.filter(|&(held, wanted, _)| held != wanted || !is_single[held as usize]),
        )
    }

    fn groups_wanted_by_ui(&self, Summariser { program, reach, .. }: &Summariser<'_>) -> Vec<bool> {
        let seeds = reach.ui_methods().iter().map(|&method| (method, 0));
        let from_ui = spread(seeds, |method| reach.links(method), program.method_count());
        let is_near_ui = |method: &MethodId| u32::from(from_ui[method.index()]) <= DOUBT_OF_STALL;
        self.takers.iter().map(|takers| takers.iter().any(is_near_ui)).collect()
    }

    fn key(&self, program: &Program, name: &LockName) -> GroupKey {
        let hierarchy = &program.hierarchy;
        if let Some(class) =
            name.type_at(program, name.steps.len()).filter(|&class| !hierarchy.is_general(class))
        {
            let locked = hierarchy
                .supertypes(class)
                .filter(|above| self.locked_classes.contains(above) && !hierarchy.is_general(*above));
            return GroupKey::Class(locked.filter(|&above| program.is_class(above)).last().unwrap_or(class));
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

    /// In no order, like [`Goals::field_groups`].
    pub fn class_groups(&self) -> impl Iterator<Item = (Name, Group)> + '_ {
        self.groups.iter().filter_map(|(key, &group)| match *key {
            GroupKey::Class(class) => Some((class, group)),
            _ => None,
        })
    }

    pub fn field_groups(&self) -> impl Iterator<Item = (FieldId, Group)> + '_ {
        self.groups.iter().filter_map(|(key, &group)| match *key {
            GroupKey::Step(NameStep::Field(field)) | GroupKey::Anchor(Anchor::Static(field)) => {
                Some((field, group))
            }
            _ => None,
        })
    }

    /// Only groups under which something else happens count, and only methods that run under a lock.
    fn nearest_groups(
        &self,
        summariser: &Summariser<'_>,
        callers: &Table<Link>,
        Nestings { calls, direct, .. }: &Nestings,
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
        let mut nearest = NearestGroups::new(count);
        for doubt in 0..=DOUBT as u8 {
            while let Some((method, group)) = pending[usize::from(doubt)].pop() {
                if !nearest.is_new(method, group) {
                    continue;
                }
                nearest.add(method, group, doubt);
                for link in callers.get(method.0) {
                    let further = usize::from(doubt + link.doubt);
                    if further + usize::from(approach[link.other.index()]) <= DOUBT as usize
                        && nearest.is_new(link.other, group)
                    {
                        pending[further].push((link.other, group));
                    }
                }
            }
        }
        nearest.into_table()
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
        self.distances[method.index()][Aim::Wait as usize] == 0
    }

    pub fn leads_to(&self, aim: Aim, method: MethodId, doubt: u32) -> bool {
        doubt + u32::from(self.distances[method.index()][aim as usize]) <= aim.most_doubt()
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
