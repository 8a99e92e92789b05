"""2-opt under annealing: turn round a stretch of a route, which removing short strings cannot do."""

from gpsoac_kernels.costs import Costs
from gpsoac_kernels.jit import helper
from gpsoac_kernels.refine.chance import below
from gpsoac_kernels.refine.links import OUT, Draft, between, read_route, write_route
from gpsoac_kernels.refine.neighbours import Neighbours
from gpsoac_kernels.refine.search import Hand, Ledger, allowance, settle
from gpsoac_kernels.refine.survey import Survey

_NEIGHBOURS = 5
_SHORTEST = 8


@helper
def try_two_opt(costs: Costs, lists: Neighbours, draft: Draft, hand: Hand, ledger: Ledger, survey: Survey) -> None:
    """Try at most one reversal on each route. The two new edges choose it; its true cost decides."""
    stops, nodes, line = len(hand.pin), draft.nodes, ledger.line.stops
    shift, allowed = below(hand.chance, stops), allowance(ledger.goal[0], hand.chance)
    for number in range(stops):
        a = (number + shift) % stops
        route = nodes[a].route
        if route == OUT or survey.stale[route]:
            continue
        for b in lists.near[a, :_NEIGHBOURS]:
            first, last = min(survey.rank[a], survey.rank[b]) + 1, max(survey.rank[a], survey.rank[b])
            if nodes[b].route != route or last - first < _SHORTEST:
                continue
            added = between(costs, draft, a, b) + between(costs, draft, nodes[a].succ, nodes[b].succ)
            if added - nodes[a].leg - nodes[b].leg < allowed:
                end = read_route(draft, route, line)
                for at in range((last - first + 1) // 2):
                    line[first + at], line[last - at] = line[last - at], line[first + at]
                write_route(costs, draft, route, line[1:end])
                settle(costs, lists, draft, ledger, allowed)
                survey.stale[route] = 1
                break
