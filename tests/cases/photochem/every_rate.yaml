# Made-up numbers, in each form that photochem takes.
atoms:
- {name: H, mass: 1.008, redox: 0}
- {name: O, mass: 16.0, redox: 0}
- {name: N, mass: 14.0, redox: 0}
- {name: C, mass: 12.0, redox: 0}
- {name: S, mass: 32.0, redox: 0}
- {name: He, mass: 4.0, redox: 0}
species:
- name: He
  composition: {He: 1}
  thermo: {model: Shomate, temperature-ranges: [0, 6000], data: [[20.8, 0, 0, 0, 0, -6.2, 151]]}
- name: H
  composition: {H: 1}
  thermo: {model: NASA7, temperature-ranges: [10, 6000], data: [[2.5, 0, 0, 0, 0, 25470, -0.45]]}
- name: H2
  composition: {H: 2}
  thermo:
    model: Shomate
    temperature-ranges: [10, 1000, 2000, 3000, 6000]
    data:
    - [29, 0, 0, 0, 0, -8.6, 166]
    - [25, 4, 0, 0, 0, -6.6, 162]
    - [33, 0, 0, 0, 0, -14.6, 164.454822556]
    - [24, 0, 1, 0, 0, 3.4, 169.842333154]
- name: O
  composition: {O: 1}
  thermo: {model: NASA9, temperature-ranges: [10, 6000], data: [[0, 0, 2.5, 0, 0, 0, 0, 29200, 5]]}
- name: OH
  composition: {O: 1, H: 1}
  thermo: {model: Shomate, temperature-ranges: [10, 6000], data: [[29, 2, 0.1, -0.01, 0.0001, 30, 218]]}
- name: N
  composition: {N: 1}
  thermo: {model: Shomate, temperature-ranges: [10, 6000], data: [[21, 0, 0, 0, 0, 466, 178]]}
- name: NO
  composition: {N: 1, O: 1}
  thermo: {model: Shomate, temperature-ranges: [10, 6000], data: [[31, 0, 0, 0, 0, 81, 248]]}
- name: S
  composition: {S: 1}
  thermo: {model: Shomate, temperature-ranges: [10, 6000], data: [[22, 0, 0, 0, 0, 270, 195]]}
- name: HS
  composition: {S: 1, H: 1}
  thermo: {model: Shomate, temperature-ranges: [10, 6000], data: [[32, 0, 0, 0, 0, 130, 234]]}
- name: C
  composition: {C: 1}
  thermo: {model: Shomate, temperature-ranges: [10, 6000], data: [[21, 0, 0, 0, 0, 710, 183]]}
- name: CO
  composition: {C: 1, O: 1}
  thermo: {model: Shomate, temperature-ranges: [10, 6000], data: [[31, 0, 0, 0, 0, -120, 235]]}
reactions:
- equation: H2 + O <=> OH + H
  rate-constant: {A: 1.0e-19, b: 2.5, Ea: 3000}
- equation: H + H + M <=> H2 + M
  type: three-body
  rate-constant: {A: 3.0e-31, b: -0.6, Ea: 0}
  efficiencies: {He: 0.4}
  default-efficiency: 2
- equation: O + H (+ M) <=> OH (+ M)
  type: falloff
  low-P-rate-constant: {A: 1.0e-29, b: -1, Ea: 0}
  high-P-rate-constant: {A: 1.0e-14, b: 0, Ea: 0}
  JPL: true
- equation: N + O + M <=> NO + M
  type: falloff
  low-P-rate-constant: {A: 1.0e-31, b: 0, Ea: 0}
  high-P-rate-constant: {A: 1.0e-13, b: 0, Ea: 100}
  Troe: {A: 0.7, T1: 2000, T2: 5000, T3: 100}
- equation: C + O (+M) => CO (+M)
  type: falloff
  low-P-rate-constant: {A: 1.0e-32, b: 0, Ea: 0}
  high-P-rate-constant: {A: 1.0e-12, b: 0, Ea: 0}
- equation: HS + H <=> S + H2
  type: pressure-dependent-Arrhenius
  rate-constants:
  - {P: 1.0e+2, A: 1.0e-12, b: 0, Ea: 0}
  - {P: 1.0e+6, A: 1.0e-10, b: 0, Ea: 0}
- equation: OH + hv => O + H
  type: photolysis
