//! Hard conflicts as cliques, each of which becomes one `alldifferent`.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use tempra_ett::EventId;
use tempra_ett::terms::Terms;

/// Maximal cliques of hard conflicts that cover all of them, found greedily.
pub(super) fn cover(terms: &Terms) -> Vec<Vec<EventId>> {
    // For each event, its conflicts and whether a clique has them.
    let mut covered = vec![BTreeMap::new(); terms.instance().event_count()];
    let pairs = terms.pairs().iter();
    let conflicts = pairs.filter(|pair| terms.gaps()[pair.gap].conflict().hard > 0);
    for pair in conflicts.clone() {
        covered[pair.first.index()].insert(pair.second, false);
        covered[pair.second.index()].insert(pair.first, false);
    }
    let mut cliques = Vec::new();
    for pair in conflicts {
        let around = &covered[pair.first.index()];
        if around[&pair.second] {
            continue;
        }
        let mut candidates: Vec<_> = around.keys().copied().collect();
        candidates.sort_by_key(|event| (around[event], Reverse(covered[event.index()].len())));
        let mut clique = vec![pair.first, pair.second];
        for candidate in candidates {
            if clique.iter().all(|e| covered[candidate.index()].contains_key(e)) {
                clique.push(candidate);
            }
        }
        for &event in &clique {
            let others = clique.iter().filter(|&&other| other != event);
            covered[event.index()].extend(others.map(|&other| (other, true)));
        }
        cliques.push(clique);
    }
    cliques
}
