-- Counts the critical points of a model, and carries them to real data: M2 --script critical_points.m2 INPUT.
-- INPUT assigns basisMatrices and samples, which are lists of matrices, and edgeCount for monodromy.
-- With no samples it only counts. All times are processor seconds.
needsPackage "MonodromySolver"
load last scriptCommandLine
setRandomSeed 1
setDefault(tStepMin => 1e-10)

n = numRows first basisMatrices
m = #basisMatrices
cells = select(toList((0, 0)..(n - 1, n - 1)), (i, j) -> i <= j)
upper = A -> apply(cells, cell -> A_cell)
symmetric = entryList -> (
    entry := hashTable apply(cells, entryList, identity);
    table(n, n, (i, j) -> entry#(min(i, j), max(i, j))))

-- The unknowns are theta and the upper triangle of K. The parameters are the upper triangle of S and a common factor,
-- which makes the system homogeneous in them: monodromySolve then needs only one homotopy for all its edges.
thetaGates = apply(m, a -> inputGate (symbol theta)_a)
inverseGates = apply(#cells, c -> inputGate (symbol k)_c)
dataGates = apply(#cells, c -> inputGate (symbol s)_c)
unit = inputGate symbol u
combination = (weights, gates) -> (
    used := select(#weights, c -> weights#c != 0);
    if #used == 0 then inputGate 0 else sum(used, c -> if weights#c == 1 then gates#c else weights#c * gates#c))
K = gateMatrix symmetric inverseGates
Sigma = gateMatrix table(n, n, (i, j) -> combination(apply(basisMatrices, B -> B_(i, j)), thetaGates))
gradient = apply(upper(K * gateMatrix symmetric dataGates * K), inverseGates, (x, y) -> x - unit * y)
scores = apply(basisMatrices, B -> combination(apply(cells, (i, j) -> (if i == j then 1 else 2) * B_(i, j)), gradient))
inverses = apply(cells, upper(K * Sigma), (cell, x) -> unit * (if cell#0 == cell#1 then x - 1 else x))
criticalSystem = () -> gateSystem(
    gateMatrix {append(dataGates, unit)},
    gateMatrix {thetaGates | inverseGates},
    transpose gateMatrix {scores | inverses})

-- For N orthogonal to the model, Sigma is critical for S = Sigma + Sigma N Sigma.
randomComplex = count -> apply(count, c -> random(-1.0, 1.0) + ii * random(-1.0, 1.0))
memberAt = weights -> sum(m, a -> weights#a * sub(basisMatrices#a, CC))
theta0 = randomComplex m
Sigma0 = memberAt theta0
noise = matrix symmetric randomComplex(#cells)
gram = matrix table(basisMatrices, basisMatrices, (A, B) -> toCC trace(A * B))
normal = noise - memberAt flatten entries solve(gram, matrix apply(basisMatrices, B -> {trace(sub(B, CC) * noise)}))
(node, pathCount) = monodromySolve(
    criticalSystem(),
    point {append(upper(Sigma0 + Sigma0 * normal * Sigma0), 1_CC)},
    {point {theta0 | upper inverse Sigma0}},
    NumberOfNodes => 2,
    NumberOfEdges => edgeCount)

-- The square system also has solutions whose K is not the inverse of Sigma. The bound is relative.
isCritical = x -> (
    (A, B) := (matrix symmetric drop(coordinates x, m), memberAt take(coordinates x, m));
    norm(A * B - id_(CC^n)) < 1e-6 * norm A * norm B)
witness = select(points node.PartialSols, isCritical)
<< "solutions " << #witness << " counting " << cpuTime() << endl

if #samples > 0 then (
    -- Constants go into the C++ source as they would be printed, so print all their digits.
    printingPrecision = 0;
    setTryJustInTimeCompilation true;
    segments := parametricSegmentHomotopy criticalSystem();
    carry := S -> trackHomotopy(
        specialize(segments, transpose matrix {coordinates node.BasePoint | append(upper sub(S, CC), 1_CC)}), witness);
    -- The first call compiles the homotopy.
    carry first samples;
    for S in samples do (
        start := cpuTime();
        ends := carry S;
        seconds := cpuTime() - start;
        found := length pointArray select(ends, x -> status x === Regular and isCritical x);
        << "fit " << seconds << " " << found << endl))
