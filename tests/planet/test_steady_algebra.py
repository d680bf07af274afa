"""The steady solver's linear algebra, beside dense solves."""

import numpy as np
import pytest
from scipy.linalg import block_diag, null_space

from relaxkernel.planet.steady import dense, grids, schur, tuning
from relaxkernel.planet.steady.anderson import Anderson
from relaxkernel.planet.steady.multigrid import Multigrid
from relaxkernel.planet.steady.sources import Linearised
from relaxkernel.planet.transport import faces
from relaxkernel.planet.transport.faces import SteadyTransport
from tests.planet.cases import small_planet

ATOMS = np.array([[1, 0], [2, 0], [0, 1], [1, 1], [1, 2]], float)


@pytest.fixture
def random():
    return np.random.default_rng(0)


def reacting(random, atoms):
    """Minus the Jacobian of reactions near their equilibrium, with rates six decades apart."""
    reactions = null_space(atoms.T) if atoms.size else np.eye(len(atoms))
    reactions = reactions @ random.normal(size=(reactions.shape[1],) * 2)
    return reactions * 10 ** random.uniform(-3, 3, reactions.shape[1]) @ reactions.T


@pytest.mark.parametrize("count", [1, 3, 4, 16, 17, 53])
def test_the_inverse_and_its_sign(random, count):
    matrix = random.normal(size=(count, count))
    matrix[0, 0] *= count == 1  # so that rows must be exchanged
    work = np.pad(matrix, [(0, 0), (0, -count % dense.VECTOR)])
    assert dense.invert(work) == np.sign(np.linalg.det(matrix))
    np.testing.assert_allclose(work[:, :count], np.linalg.inv(matrix), 1e-9, 1e-12)


@pytest.mark.parametrize("speed", [1, 1e25], ids=["mild", "so stiff that rounding loses the atoms"])
def test_the_inverse_that_keeps_the_elements(random, speed):
    block = np.eye(len(ATOMS)) + speed * reacting(random, ATOMS)
    amounts = 10 ** random.uniform(-6, 0, len(ATOMS))
    sums = np.empty(ATOMS.T.shape)
    components = np.empty(len(sums), np.int64)
    dense.find_components(amounts, ATOMS, sums, components)
    inverse = np.empty_like(block)
    assert dense.invert_keeping_elements(block, amounts, sums, components, inverse) > 0

    changes = null_space(ATOMS.T)
    expected = changes @ np.linalg.inv(changes.T @ block @ changes)
    np.testing.assert_allclose(inverse @ changes, expected, 1e-6, 1e-9 * abs(expected).max())
    assert amounts.argmax() in components


@pytest.mark.parametrize("local", [0, 5, 19])
def test_the_schur_complement_gives_the_whole_system_s_solution(random, local):
    count = 22
    order = random.permutation(count)
    jacobian = random.random((count, count)) * (random.random((count, count)) < 0.3)
    jacobian -= count * np.eye(count)
    dilution = 0.01 * random.normal(size=count)
    sources = random.normal(size=count)
    given = Linearised(sources[None], (jacobian + dilution[:, None])[None], dilution[None])
    cells = schur.CellTerms(mass=np.array([7.0]), inertia=np.array([0.5]), least_loss=np.zeros(1))
    found = schur.Complement.empty(1, local, count - local)
    schur.eliminate(given, order, cells, found, 0, 1)
    linked = np.linalg.solve(found.blocks[0], found.right[0])
    changes = np.r_[schur.local_changes(found.responses, linked[None])[:, 0], linked]

    whole = 0.5 * np.eye(count) - jacobian
    whole[:, order[local:]] -= dilution[:, None]  # only the linked species dilute the gas
    np.testing.assert_allclose(changes, np.linalg.solve(whole, sources)[order], 1e-5, 1e-8)


def upwind_matrix(inflows):
    cells = np.arange(inflows[..., 0].size).reshape(inflows.shape[:3])
    neighbours = {
        faces.SOUTH: np.roll(cells, 1, 0),
        faces.NORTH: np.roll(cells, -1, 0),
        faces.WEST: np.roll(cells, 1, 1),
        faces.EAST: np.roll(cells, -1, 1),
        faces.BELOW: np.roll(cells, 1, 2),
        faces.ABOVE: np.roll(cells, -1, 2),
    }
    matrix = np.diag(inflows.sum(axis=-1).ravel())
    for side, neighbour in neighbours.items():
        matrix[cells, neighbour] -= inflows[..., side]
    return matrix


def transport_on(planet):
    rows, levels, size = planet.grid.shape
    return SteadyTransport(planet.grid, planet.fluxes, np.full((rows, levels + 1, size), 1e-5))


def test_gains_are_those_of_the_upwind_matrix_and_keep_each_species(random):
    planet = small_planet()
    transport = transport_on(planet)
    y = random.random((len(ATOMS), planet.T.size))
    gains = transport.gains(y, ATOMS)
    upwind = gains - transport.antidiffusion(y, ATOMS)
    scale = abs(gains).max()
    np.testing.assert_allclose(upwind, -y @ upwind_matrix(transport.inflows).T, 0, 1e-12 * scale)
    np.testing.assert_allclose(gains.sum(axis=1), 0, 0, 1e-11 * scale)
    np.testing.assert_allclose(ATOMS.T @ gains, ATOMS.T @ upwind, 0, 1e-9 * scale)


@pytest.mark.parametrize("atoms", [ATOMS, np.empty((2, 0))], ids=["with elements", "without"])
@pytest.mark.parametrize(("nlon", "nlat"), [(4, 2), (7, 3), (9, 2)])
def test_multigrid_converges_on_the_dense_solution(random, atoms, nlon, nlat):
    inflows = transport_on(small_planet(nlon, nlat)).inflows
    inflows = inflows / inflows.mean()
    shape = (*inflows.shape[:3], len(atoms))
    renewal = inflows.sum(axis=-1).ravel()
    blocks = np.array([1e-3 * rate * reacting(random, atoms) for rate in renewal])
    blocks += 1e-4 * renewal[:, None, None] * np.eye(len(atoms))
    changes = null_space(atoms.T) if atoms.size else np.eye(len(atoms))
    right = random.normal(size=(len(renewal), changes.shape[1])) @ changes.T * renewal[:, None]
    matrix = np.kron(upwind_matrix(inflows), np.eye(len(atoms))) + block_diag(*blocks)
    expected = np.linalg.solve(matrix, right.ravel()).reshape(shape)

    multigrid = Multigrid(blocks.reshape(*shape, -1), inflows, np.ones(shape), atoms)
    right = right.reshape(shape)
    largest = abs(expected).max()
    np.testing.assert_allclose(multigrid.cycle(right, expected), expected, 0, 1e-8 * largest)
    history = Anderson(tuning.CYCLES_KEPT, np.ones(shape))
    z = np.zeros(shape)
    for _ in range(30):
        cycled = multigrid.cycle(right, z)
        z = history.following(cycled, cycled - z)
    np.testing.assert_allclose(z, expected, 0, 1e-6 * largest)


def on_a_ring(source, blocks):
    """Multigrid for one species on one level, whose air all comes from one side."""
    inflows = np.zeros((1, len(blocks), 1, len(faces.SIDES)))
    inflows[..., source] = 1
    shape = 1, len(blocks), 1, 1
    return Multigrid(np.reshape(blocks, (*shape, 1)), inflows, np.ones(shape), np.empty((1, 0)))


@pytest.mark.parametrize(("source", "way"), [(faces.WEST, 1), (faces.EAST, -1)])
def test_a_cycle_ends_by_going_with_the_wind(random, source, way):
    losses, right = random.random((2, 16))
    z = on_a_ring(source, losses.copy()).cycle(right.reshape(1, -1, 1, 1)).ravel()
    residual = (1 + losses) * z - np.roll(z, way) - right
    np.testing.assert_allclose(residual[::way][1:], 0, atol=1e-12)


@pytest.mark.parametrize("growth", [0.999, 1.001, 5])
def test_a_chain_reaction_that_nears_the_flow_is_held_back(growth):
    blocks = np.full(16, 100.0)
    blocks[5] = -growth
    right = np.eye(16)[5].reshape(1, -1, 1, 1)
    assert 0 < on_a_ring(faces.WEST, blocks).cycle(right).ravel()[5] <= 1.5


def test_anderson_solves_a_linear_problem_in_as_many_steps_as_it_has_unknowns(random):
    count = 5
    matrix = np.eye(count) + random.normal(size=(count, count))  # plain iteration diverges
    right = random.normal(size=count)
    history = Anderson(count + 1, np.ones(count))
    x = np.zeros(count)
    for _ in range(count + 2):
        correction = right - matrix @ x
        x = history.following(x + correction, correction)
    np.testing.assert_allclose(x, np.linalg.solve(matrix, right), 1e-4)


@pytest.mark.parametrize(
    "shape", [(18, 47, 36), (2, 400, 4), (2, 20, 900), (90, 5, 180), (3, 9, 5)]
)
def test_coarser_grids_lead_up_to_the_planet_s(shape):
    found = np.array(grids.sequence(shape))
    assert tuple(found[-1]) == shape
    assert found[0].prod() <= tuning.FEW_CELLS
    assert (np.diff(found, axis=0) >= 0).all()
    assert (np.diff(found.prod(axis=1)) > 0).all()
