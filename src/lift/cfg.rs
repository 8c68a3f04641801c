//! Cuts a method into basic blocks, with a copy of each `jsr` subroutine for each of its callers.

use std::ops::Range;

use anyhow::{Context, Result, ensure};
use rustc_hash::FxHashMap;

use super::instruction::{Instruction, Instructions};
use super::ir::BlockIndex;
use crate::limits::{BODY_ITEMS, METHOD_COMPLEXITY};
use crate::name::{Name, NameSet};

pub struct Handler {
    pub covers: Range<u32>,
    pub target: u32,
    /// `None` if it catches all.
    pub caught: Option<Name>,
}

#[derive(Clone)]
pub struct RawBlock {
    /// Indices of instructions.
    pub instructions: Range<usize>,
    edges: Range<usize>,
    pub handler_count: usize,
}

/// The running subroutines, as a place in [`Cfg::calls`]. Zero for none.
type Subroutines = usize;

const UNSEEN: BlockIndex = BlockIndex::MAX;

/// One serves all methods in turn, to spare allocations.
#[derive(Default)]
pub struct Cfg {
    /// The reachable blocks, in reverse postorder.
    pub blocks: Vec<RawBlock>,
    edges: Vec<BlockIndex>,
    /// By code offset: the instruction that starts there. Other entries are left from earlier methods.
    indices: Vec<u16>,
    /// By instruction.
    is_start: Vec<bool>,
    outside_subroutines: Vec<BlockIndex>,
    in_subroutines: FxHashMap<(usize, Subroutines), BlockIndex>,
    /// The instruction that each subroutine returns to, and the subroutines around it.
    calls: Vec<(usize, Subroutines)>,
    /// By block, in the order in which they were found.
    found: Vec<(usize, Subroutines)>,
    unsorted: Vec<RawBlock>,
    positions: Vec<BlockIndex>,
    pending: Vec<(BlockIndex, bool)>,
    /// Counts toward [`METHOD_COMPLEXITY`].
    work: usize,
}

impl Cfg {
    /// The successors, then the handlers.
    pub fn edges(&self, block: &RawBlock) -> &[BlockIndex] {
        &self.edges[block.edges.clone()]
    }

    pub fn edge_count(&self) -> usize {
        self.edges.len()
    }

    /// Replaces what it held.
    pub fn build(&mut self, code: &Instructions, handlers: &[Handler]) -> Result<()> {
        self.blocks.clear();
        self.edges.clear();
        if !code.has_jumps && handlers.is_empty() {
            let last = code.list.iter().position(|(_, instruction)| !falls_through(instruction));
            let end = last.context("control runs off the end of the code")? + 1;
            self.blocks.push(RawBlock { instructions: 0..end, edges: 0..0, handler_count: 0 });
            return Ok(());
        }
        self.find_starts(code, handlers)?;
        self.outside_subroutines.clear();
        self.outside_subroutines.resize(code.list.len(), UNSEEN);
        self.in_subroutines.clear();
        self.calls.clear();
        self.calls.push((0, 0));
        self.found.clear();
        self.work = 0;
        self.block_at(0, 0);
        while let Some(&(start, running)) = self.found.get(self.blocks.len()) {
            self.add_block(code, handlers, start, running)?;
        }
        self.sort_blocks();
        Ok(())
    }

    fn find_starts(&mut self, code: &Instructions, handlers: &[Handler]) -> Result<()> {
        self.indices.resize(usize::from(u16::MAX) + 1, 0);
        (0..=u16::MAX)
            .zip(&code.list)
            .for_each(|(index, &(offset, _))| self.indices[offset as usize] = index);
        self.is_start.clear();
        self.is_start.resize(code.list.len() + 1, false);
        for (index, (_, instruction)) in code.list.iter().enumerate() {
            // Handlers get the state at a block's start, and what follows a release must not bring them the lock.
            let releases = *instruction == Instruction::MonitorExit && !handlers.is_empty();
            if releases || matches!(instruction, Instruction::Branch { .. }) || !falls_through(instruction) {
                self.is_start[index + 1] = true;
                for target in jump_targets(code, *instruction) {
                    let index = self.index_of(code, target)?;
                    self.is_start[index] = true;
                }
            }
        }
        for handler in handlers {
            for boundary in [handler.covers.start, handler.covers.end, handler.target] {
                self.is_start[code.list.partition_point(|&(offset, _)| offset < boundary)] = true;
            }
        }
        Ok(())
    }

    #[inline]
    fn index_of(&self, code: &Instructions, offset: u32) -> Result<usize> {
        let index = self.indices.get(offset as usize).map(|&index| usize::from(index));
        index
            .filter(|&index| code.list.get(index).is_some_and(|&(start, _)| start == offset))
            .with_context(|| format!("no instruction starts at the jump target {offset}"))
    }

    #[inline]
    fn block_at(&mut self, start: usize, running: Subroutines) -> BlockIndex {
        let known = match running {
            0 => &mut self.outside_subroutines[start],
            _ => self.in_subroutines.entry((start, running)).or_insert(UNSEEN),
        };
        if *known == UNSEEN {
            *known = self.found.len() as BlockIndex;
            self.found.push((start, running));
        }
        *known
    }

    fn add_edge(&mut self, start: usize, running: Subroutines) {
        let block = self.block_at(start, running);
        self.edges.push(block);
    }

    fn add_block(
        &mut self,
        code: &Instructions,
        handlers: &[Handler],
        start: usize,
        running: Subroutines,
    ) -> Result<()> {
        let count = code.list.len();
        let end = (start + 1..count).find(|&next| self.is_start[next]).unwrap_or(count);
        let (last, first_edge) = (code.list[end - 1].1, self.edges.len());
        let after = match last {
            Instruction::JumpToSubroutine(_) => self.call(end, running),
            _ => running,
        };
        for target in jump_targets(code, last) {
            self.add_edge(self.index_of(code, target)?, after);
        }
        let next = match last {
            Instruction::ReturnFromSubroutine => (running != 0).then(|| self.calls[running]),
            _ => falls_through(&last).then_some((end, running)),
        };
        if let Some((next, running)) = next {
            ensure!(next < count, "control runs off the end of the code");
            self.add_edge(next, running);
        }
        let first_handler = self.edges.len();
        let handlers = if only_releases(&code.list[start..end]) { &[] } else { handlers };
        let mut caught = NameSet::default();
        for handler in handlers.iter().filter(|handler| handler.covers.contains(&code.list[start].0)) {
            // An inner handler of the same class leaves it nothing.
            if handler.caught.is_some_and(|class| !caught.insert(class)) {
                continue;
            }
            let target = self.block_at(self.index_of(code, handler.target)?, running);
            self.edges.extend(Some(target).filter(|&target| target as usize != self.blocks.len()));
            if handler.caught.is_none() {
                break;
            }
        }
        let edges = first_edge..self.edges.len();
        self.work += edges.len() + (end - start);
        let has_room = self.work <= METHOD_COMPLEXITY / 256 && self.found.len() <= BODY_ITEMS;
        ensure!(has_room, "the control flow is too tangled");
        self.blocks.push(RawBlock {
            instructions: start..end,
            handler_count: edges.end - first_handler,
            edges,
        });
        Ok(())
    }

    /// The subroutines that run after a `jsr` which returns to `next`.
    fn call(&mut self, next: usize, running: Subroutines) -> Subroutines {
        self.work += self.calls.len() / 16;
        // A subroutine that was left by a jump or an exception can be entered again.
        let mut around = std::iter::successors(Some(running), |&inner| Some(self.calls[inner].1))
            .take_while(|&call| call != 0);
        let known = around.find(|&call| self.calls[call].0 == next);
        known.or_else(|| self.calls.iter().position(|&call| call == (next, running))).unwrap_or_else(|| {
            self.calls.push((next, running));
            self.calls.len() - 1
        })
    }

    fn sort_blocks(&mut self) {
        let Cfg { blocks, unsorted, edges, positions, pending, .. } = self;
        positions.clear();
        positions.resize(blocks.len(), UNSEEN);
        let mut unplaced = blocks.len() as BlockIndex;
        pending.push((0, false));
        while let Some((block, is_done)) = pending.pop() {
            if is_done {
                unplaced -= 1;
                positions[block as usize] = unplaced;
            } else if positions[block as usize] == UNSEEN {
                positions[block as usize] = 0;
                pending.push((block, true));
                let first = pending.len();
                let unseen = edges[blocks[block as usize].edges.clone()]
                    .iter()
                    .filter(|&&next| positions[next as usize] == UNSEEN);
                unseen.for_each(|&next| pending.push((next, false)));
                // Going to later code first keeps the order close to that of the source.
                pending[first..].sort_unstable_by_key(|&(next, _)| blocks[next as usize].instructions.start);
            }
        }
        edges.iter_mut().for_each(|edge| *edge = positions[*edge as usize]);
        unsorted.clone_from(blocks);
        unsorted.drain(..).zip(positions).for_each(|(block, position)| blocks[*position as usize] = block);
    }
}

pub fn jump_targets(code: &Instructions, instruction: Instruction) -> impl Iterator<Item = u32> {
    let (first, cases) = match instruction {
        Instruction::Branch { target, .. }
        | Instruction::Goto(target)
        | Instruction::JumpToSubroutine(target) => (Some(target), &[][..]),
        Instruction::Switch(index) => {
            let switch = &code.switches[usize::from(index)];
            (Some(switch.default), &switch.cases[..])
        }
        _ => (None, &[][..]),
    };
    first.into_iter().chain(cases.iter().map(|&(_, target)| target))
}

/// Whether the block releases a monitor, and nothing before that can throw. javac gives it a handler that releases
/// the monitor too, but with kotlinc and ProGuard the next one is that of a `try` around the whole statement.
fn only_releases(block: &[(u32, Instruction)]) -> bool {
    let [before @ .., (_, Instruction::MonitorExit)] = block else { return false };
    before.iter().all(|(_, it)| matches!(it, Instruction::Load { .. } | Instruction::Store { .. }))
}

fn falls_through(instruction: &Instruction) -> bool {
    use Instruction::*;
    !matches!(
        instruction,
        Goto(_) | Switch(_) | JumpToSubroutine(_) | ReturnFromSubroutine | Return { .. } | Throw
    )
}
