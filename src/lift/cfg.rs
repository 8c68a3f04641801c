//! Cuts a method into basic blocks, with a copy of each `jsr` subroutine for each of its callers.

use std::ops::Range;

use anyhow::{Context, Result, ensure};
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::instruction::Instruction;
use super::ir::BlockIndex;
use crate::limits::METHOD_COMPLEXITY;

pub struct Handler {
    pub covers: Range<u32>,
    pub target: u32,
    pub catches_all: bool,
}

pub struct RawBlock {
    /// Indices of instructions.
    pub instructions: Range<usize>,
    /// The successors, then the handlers.
    pub edges: SmallVec<[BlockIndex; 4]>,
    pub handler_count: usize,
}

/// The reachable blocks in reverse postorder.
pub fn blocks(code: &[(u32, Instruction)], handlers: &[Handler]) -> Result<Vec<RawBlock>> {
    ensure!(!code.is_empty(), "the code is empty");
    let mut builder = Builder {
        code,
        handlers,
        starts: block_starts(code, handlers)?,
        found: Vec::new(),
        outside_subroutines: vec![None; code.len()],
        in_subroutines: FxHashMap::default(),
        edge_count: 0,
    };
    builder.block_at(0, Returns::new());
    let mut blocks = Vec::new();
    while blocks.len() < builder.found.len() {
        blocks.push(builder.build(blocks.len())?);
    }
    Ok(in_reverse_postorder(blocks))
}

/// The instructions that the running subroutines return to, outermost first.
type Returns = SmallVec<[u32; 4]>;

struct Builder<'a> {
    code: &'a [(u32, Instruction)],
    handlers: &'a [Handler],
    starts: Vec<bool>,
    found: Vec<(usize, Returns)>,
    outside_subroutines: Vec<Option<BlockIndex>>,
    in_subroutines: FxHashMap<(usize, Returns), Option<BlockIndex>>,
    edge_count: usize,
}

impl Builder<'_> {
    fn block_at(&mut self, start: usize, returns: Returns) -> BlockIndex {
        let known = match returns.is_empty() {
            true => &mut self.outside_subroutines[start],
            false => self.in_subroutines.entry((start, returns.clone())).or_default(),
        };
        *known.get_or_insert_with(|| {
            self.found.push((start, returns));
            self.found.len() as BlockIndex - 1
        })
    }

    fn build(&mut self, block: usize) -> Result<RawBlock> {
        let (start, returns) = self.found[block].clone();
        let code = self.code;
        let end = (start + 1..code.len()).find(|&next| self.starts[next]).unwrap_or(code.len());
        let last = &code[end - 1].1;
        let mut edges = SmallVec::new();
        let mut after = returns.clone();
        if let Instruction::JumpToSubroutine(_) = last {
            // A subroutine that was left by a jump or an exception can be entered again.
            after.truncate(after.iter().position(|&to| to as usize == end).unwrap_or(after.len()));
            after.push(end as u32);
        }
        for target in jump_targets(last) {
            edges.push(self.block_at(index_of(code, target)?, after.clone()));
        }
        let next = match last {
            Instruction::ReturnFromSubroutine => after.pop().map(|to| to as usize),
            _ => falls_through(last).then_some(end),
        };
        if let Some(next) = next {
            ensure!(next < code.len(), "control runs off the end of the code");
            edges.push(self.block_at(next, after));
        }
        let successor_count = edges.len();
        for handler in self.handlers.iter().filter(|handler| handler.covers.contains(&code[start].0)) {
            let target = self.block_at(index_of(code, handler.target)?, returns.clone());
            if target as usize != block {
                edges.push(target);
            }
            if handler.catches_all {
                break;
            }
        }
        self.edge_count += edges.len() + (end - start) + returns.len();
        ensure!(self.edge_count <= METHOD_COMPLEXITY / 256, "the control flow is too tangled");
        Ok(RawBlock { instructions: start..end, handler_count: edges.len() - successor_count, edges })
    }
}

fn index_of(code: &[(u32, Instruction)], offset: u32) -> Result<usize> {
    let found = code.binary_search_by_key(&offset, |&(offset, _)| offset);
    found.ok().with_context(|| format!("no instruction starts at the jump target {offset}"))
}

fn jump_targets(instruction: &Instruction) -> SmallVec<[u32; 4]> {
    match instruction {
        Instruction::Branch { target, .. }
        | Instruction::Goto(target)
        | Instruction::JumpToSubroutine(target) => SmallVec::from_slice(&[*target]),
        Instruction::Switch(switch) => {
            std::iter::once(switch.default).chain(switch.cases.iter().map(|&(_, target)| target)).collect()
        }
        _ => SmallVec::new(),
    }
}

fn falls_through(instruction: &Instruction) -> bool {
    use Instruction::*;
    !matches!(
        instruction,
        Goto(_) | Switch(_) | JumpToSubroutine(_) | ReturnFromSubroutine | Return { .. } | Throw
    )
}

fn block_starts(code: &[(u32, Instruction)], handlers: &[Handler]) -> Result<Vec<bool>> {
    let mut starts = vec![false; code.len() + 1];
    for (index, (_, instruction)) in code.iter().enumerate() {
        if matches!(instruction, Instruction::Branch { .. }) || !falls_through(instruction) {
            starts[index + 1] = true;
            for target in jump_targets(instruction) {
                starts[index_of(code, target)?] = true;
            }
        }
    }
    for handler in handlers {
        for boundary in [handler.covers.start, handler.covers.end, handler.target] {
            starts[code.partition_point(|&(offset, _)| offset < boundary)] = true;
        }
    }
    Ok(starts)
}

fn in_reverse_postorder(mut blocks: Vec<RawBlock>) -> Vec<RawBlock> {
    if blocks.len() == 1 {
        return blocks;
    }
    // Going to later code first keeps the order close to that of the source.
    let to_visit = |block: usize| {
        let mut edges = blocks[block].edges.clone();
        edges.sort_unstable_by_key(|&next| blocks[next as usize].instructions.start);
        (block, edges)
    };
    const UNSEEN: BlockIndex = BlockIndex::MAX;
    let mut position = vec![UNSEEN; blocks.len()];
    let mut unplaced = blocks.len() as BlockIndex;
    position[0] = 0;
    let mut stack = vec![to_visit(0)];
    while let Some((block, edges)) = stack.last_mut() {
        match edges.pop().map(|next| next as usize) {
            Some(next) if position[next] == UNSEEN => {
                position[next] = 0;
                stack.push(to_visit(next));
            }
            Some(_) => {}
            None => {
                unplaced -= 1;
                position[*block] = unplaced;
                stack.pop();
            }
        }
    }
    for edge in blocks.iter_mut().flat_map(|block| &mut block.edges) {
        *edge = position[*edge as usize];
    }
    for block in 0..blocks.len() {
        while position[block] as usize != block {
            let home = position[block] as usize;
            blocks.swap(block, home);
            position.swap(block, home);
        }
    }
    blocks
}
