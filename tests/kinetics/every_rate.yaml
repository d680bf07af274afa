# Made-up numbers: a reaction of each form that Cantera has for a gas.
units: {length: cm, quantity: mol, activation-energy: cal/mol}
phases:
- name: gas
  thermo: ideal-gas
  species:
  - gri30.yaml/species: [H2, H, O, O2, OH, H2O, HO2, H2O2, CH3, CH4, CO, CO2, HCO, N2, N, NO, AR]
  kinetics: gas
reactions:
- {equation: O + H2 <=> H + OH, rate-constant: [4e4, 2.7, 6000]}
- {equation: OH + H2 <=> H + H2O, rate-constant: [2e8, 1.5, 3400], duplicate: true}
- {equation: OH + H2 <=> H + H2O, rate-constant: [-1e7, 1.5, 3900], duplicate: true, negative-A: true}
- {equation: 2 H + M <=> H2 + M, rate-constant: [1e18, -1, 0], efficiencies: {H2: 2.5, H2O: 9}}
- {equation: H + OH + AR <=> H2O + AR, rate-constant: [2e22, -2, 0]}
- {equation: 2 O + M <=> O2 + M, rate-constant: [1e17, -1, 0], default-efficiency: 0.5}
- equation: H + CH3 (+M) <=> CH4 (+M)
  type: falloff
  low-P-rate-constant: [3e33, -4.8, 2400]
  high-P-rate-constant: [1e16, -0.5, 500]
  Troe: {A: 0.8, T3: 70, T1: 2900, T2: 7000}
  efficiencies: {H2: 2, CH4: 3}
- equation: 2 OH (+H2O) <=> H2O2 (+H2O)
  type: falloff
  low-P-rate-constant: [2e18, -0.9, -1700]
  high-P-rate-constant: [7e13, -0.4, 0]
  SRI: {A: 0.5, B: 700, C: 900, D: 1.1, E: 0.02}
- equation: O + CO (+M) <=> CO2 (+M)
  type: falloff
  low-P-rate-constant: [6e14, 0, 3000]
  high-P-rate-constant: [2e10, 0, 2400]
  Tsang: {A: 0.9, B: -1e-4}
- equation: CO + OH (+M) <=> CO2 + H (+M)
  type: chemically-activated
  low-P-rate-constant: [5e7, 1.2, 70]
  high-P-rate-constant: [1e2, 1.2, 70]
  Troe: {A: 0.7, T3: 100, T1: 2000}
- equation: HCO <=> H + CO
  type: pressure-dependent-Arrhenius
  rate-constants:
  - {P: 0.01 atm, A: 1e9, b: 0, Ea: 15000}
  - {P: 1 atm, A: 8e10, b: 0.1, Ea: 16000}
  - {P: 1 atm, A: -1e9, b: 0.1, Ea: 16500}
  - {P: 100 atm, A: 2e12, b: 0, Ea: 17000}
- equation: H + HO2 <=> 2 OH
  type: Chebyshev
  temperature-range: [200, 6000]
  pressure-range: [1e-3 Pa, 1e9 Pa]
  data: [[13, -0.2, 0.05], [0.4, 0.1, -0.02], [-0.1, 0.03, 0.01], [0.02, 0, 0.01]]
- {equation: H + CH4 <=> CH3 + H2, type: Blowers-Masel, rate-constant: {A: 7e8, b: 1.6, Ea0: 11000, w: 1e5}}
- equation: H + O2 (+M) <=> HO2 (+M)
  type: linear-Burke
  colliders:
  - name: M
    type: falloff
    low-P-rate-constant: [6e20, -1.7, 500]
    high-P-rate-constant: [5e12, 0.4, 0]
    Troe: {A: 0.5, T3: 10, T1: 1e5}
  - {name: H2, efficiency: {A: 2, b: 0.05, Ea: 0}}
  - name: H2O
    efficiency: {A: 9, b: 0.1, Ea: -100}
    type: pressure-dependent-Arrhenius
    rate-constants: [{P: 0.1 atm, A: 1e10, b: 0, Ea: 0}, {P: 100 atm, A: 9e12, b: 0, Ea: 100}]
- {equation: CO + 0.5 O2 => CO2, rate-constant: [1e9, 0, 30000], orders: {O2: 1.25, H2O: 0.5}, nonreactant-orders: true}
- {equation: CH4 + 2 O2 => CO2 + 2 H2O, rate-constant: [1e12, 0, 40000]}
- {equation: N + NO <=> N2 + O, rate-constant: [3e13, 0, 350]}
