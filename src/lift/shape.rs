//! Marks the blocks that always run, that seldom run, that only lead to a throw, and that lie in a loop.

use std::ops::Range;

use super::ir::{BlockIndex, BlockMarks, Body, Comparison, OpKind, Value};

pub fn mark_blocks(body: &mut Body) {
    mark_by_what_follows(body);
    mark_unconditional(body);
    for block in 0..body.blocks.len() as BlockIndex {
        if body.successors(block).len() > 1 {
            mark_branches(body, block);
        }
    }
}

fn returns(body: &Body, block: BlockIndex) -> bool {
    body.ops_of(block).last().is_some_and(|op| body.op(op).kind == OpKind::Return)
}

fn mark_by_what_follows(body: &mut Body) {
    let mut loop_start = body.blocks.len() as BlockIndex;
    for block in (0..loop_start).rev() {
        let successors = body.successors(block);
        let mut only_throws = !successors.is_empty() || !returns(body, block);
        for &next in successors {
            // One that a loop goes back to has no marks yet.
            only_throws &= body.blocks[next as usize].only_throws();
            loop_start = loop_start.min(if next <= block { next } else { BlockIndex::MAX });
        }
        let marks = &mut body.blocks[block as usize].marks;
        marks.set(BlockMarks::ONLY_THROWS, only_throws);
        marks.set(BlockMarks::IN_LOOP, loop_start <= block);
    }
}

/// In this order a block can be bypassed exactly when an earlier one returns or jumps past it.
fn mark_unconditional(body: &mut Body) {
    // The furthest block that a way which need not throw has got to.
    let mut reached = 0;
    let mut is_normal = smallvec::SmallVec::<[bool; 64]>::from_elem(false, body.blocks.len());
    is_normal[0] = true;
    for block in 0..body.blocks.len() as BlockIndex {
        if !is_normal[block as usize] {
            continue;
        }
        body.blocks[block as usize].marks.set(BlockMarks::UNCONDITIONAL, reached == block);
        if returns(body, block) {
            return;
        }
        for &next in body.successors(block).iter().filter(|&&next| !body.blocks[next as usize].only_throws())
        {
            is_normal[next as usize] = true;
            reached = reached.max(next);
        }
    }
}

fn mark_branches(body: &mut Body, block: BlockIndex) {
    const MANY_CASES: usize = 4;
    let Some(last) = body.ops_of(block).last().map(|op| body.op(op)) else { return };
    let (blocks, mark) = match (last.kind, body.operands(last), body.successors(block)) {
        (OpKind::Switch, _, successors) if successors.len() > MANY_CASES => {
            (block + 1..successors.iter().copied().max().unwrap_or(0), BlockMarks::SPECIAL_CASE)
        }
        (OpKind::Branch(comparison), &[tested, other], &[skip, guarded]) => {
            match (comparison, body.value(tested), body.value(other)) {
                (Comparison::Equal | Comparison::NotEqual, Value::Static(_), Value::Null | Value::Int(0)) => {
                    (rare_side(body, skip, guarded), BlockMarks::RARE)
                }
                (Comparison::NotEqual, Value::Field(_, field), Value::Null)
                    if (body.ops_of(guarded).start..body.ops_of(skip).start)
                        .any(|op| body.op(op).kind == OpKind::PutField(field)) =>
                {
                    (guarded..skip, BlockMarks::SPECIAL_CASE)
                }
                _ => return,
            }
        }
        _ => return,
    };
    blocks.for_each(|block| body.blocks[block as usize].marks |= mark);
}

/// What a compiler puts after `if (field == null)`, `if (flag)` and the like, up to where the paths meet.
fn rare_side(body: &Body, skip: BlockIndex, guarded: BlockIndex) -> Range<BlockIndex> {
    // After `if (field != null) return field;` it is the rest that is rare.
    let ways_out = match body.ops_of(guarded).is_empty() {
        true => body.successors(guarded),
        false => std::slice::from_ref(&guarded),
    };
    let mut ops = ways_out.iter().flat_map(|&block| body.ops_of(block));
    let leaves = ops.all(|op| matches!(body.op(op).kind, OpKind::Return | OpKind::MonitorExit));
    if leaves { skip..body.blocks.len() as BlockIndex } else { guarded..skip.max(guarded) }
}
