//! Strongly connected components of a graph whose nodes are numbers.

use petgraph::graph::DiGraph;

/// For each of the nodes below `count`, a number that it shares with just those on a cycle with it.
pub fn numbered(count: usize, edges: impl Iterator<Item = (u32, u32)>) -> Vec<usize> {
    let mut component: Vec<usize> = (0..count).collect();
    // This algorithm does not recurse, so a long chain cannot overflow the stack.
    for nodes in petgraph::algo::kosaraju_scc(&DiGraph::<(), ()>::from_edges(edges)) {
        nodes.iter().for_each(|node| component[node.index()] = nodes[0].index());
    }
    component
}
