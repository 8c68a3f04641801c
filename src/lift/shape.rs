//! Marks the blocks that always run, that only lead to a throw, and that lie in a loop.

use super::ir::{BlockIndex, Body, OpKind};

pub fn mark_blocks(body: &mut Body) {
    let count = body.blocks.len() as BlockIndex;
    let ends_in =
        |body: &Body, block, kind| body.ops_of(block).last().is_some_and(|op| body.op(op).kind == kind);
    for block in (0..count).rev() {
        let successors = body.successors(block);
        let all_throw = successors.iter().all(|&next| next > block && body.blocks[next as usize].only_throws);
        body.blocks[block as usize].only_throws = all_throw && !ends_in(body, block, OpKind::Return);
    }
    // In this order a block can be bypassed exactly when an earlier one returns or jumps past it.
    let mut reached = 0;
    let mut is_normal = vec![false; count as usize];
    is_normal[0] = true;
    for block in 0..count {
        if !is_normal[block as usize] || (body.blocks[block as usize].only_throws && block != 0) {
            continue;
        }
        body.blocks[block as usize].is_unconditional = reached == block;
        if ends_in(body, block, OpKind::Return) {
            reached = count;
        }
        for &next in body.successors(block) {
            is_normal[next as usize] = true;
            if !body.blocks[next as usize].only_throws {
                reached = reached.max(next);
            }
        }
    }
    let mut loop_start = count;
    for block in (0..count).rev() {
        loop_start = body
            .successors(block)
            .iter()
            .fold(loop_start, |start, &next| if next <= block { start.min(next) } else { start });
        body.blocks[block as usize].in_loop = loop_start <= block;
    }
}
