// The papers that a methods paragraph may cite, under the names that it cites them by.

export const SOURCES = new Map([
  [
    'Calise and Skaret 2011',
    'Calise L, Skaret G (2011). Sensitivity investigation of the SDWBA Antarctic krill target strength model to fatness, material contrasts and orientation. CCAMLR Science 18: 97–122.',
  ],
  [
    'Candy and Kawaguchi 2006',
    'Candy SG, Kawaguchi S (2006). Modelling growth of Antarctic krill. II. Novel approach to describing the growth trajectory. Marine Ecology Progress Series 306.',
  ],
  [
    'Constable and de la Mare 1996',
    'Constable AJ, de la Mare WK (1996). A generalised model for evaluating yield and the long-term status of fish stocks under conditions of uncertainty. CCAMLR Science 3.',
  ],
  ['de la Mare 1994', 'de la Mare WK (1994). Estimating krill recruitment and its variability. CCAMLR Science.'],
  [
    'Demer and Conti 2005',
    'Demer DA, Conti SG (2005). New target-strength model indicates more krill in the Southern Ocean. ICES Journal of Marine Science 62: 25–32.',
  ],
  [
    'Foote et al. 1990',
    'Foote KG, Everson I, Watkins JL, Bone DG (1990). Target strengths of Antarctic krill (Euphausia superba) at 38 and 120 kHz. Journal of the Acoustical Society of America 87: 16–24.',
  ],
  [
    'Hewitt et al. 2004',
    'Hewitt RP et al. (2004). Biomass of Antarctic krill in the Scotia Sea in January/February 2000 and its use in revising an estimate of precautionary yield. Deep-Sea Research II 51: 1215–1236.',
  ],
  [
    'Jolly and Hampton 1990',
    'Jolly GM, Hampton I (1990). A stratified random transect design for acoustic surveys of fish stocks. Canadian Journal of Fisheries and Aquatic Sciences 47: 1282–1291.',
  ],
  [
    'Krafft et al. 2021',
    'Krafft BA et al. (2021). Standing stock of Antarctic krill in the Southwest Atlantic sector of the Southern Ocean, 2018–19. Journal of Crustacean Biology 41: ruab046.',
  ],
  [
    'Reid et al. 2002',
    'Reid K, Murphy EJ, Loeb V, Hewitt RP (2002). Krill population dynamics in the Scotia Sea: variability in growth and mortality within a single population. Journal of Marine Systems 36: 1–10.',
  ],
  ['Rubin 1981', 'Rubin DB (1981). The Bayesian bootstrap. The Annals of Statistics 9: 130–134.'],
  [
    'Shelton et al. 2013',
    'Shelton AO, Kinzey D, Reiss C, Munch S, Watters G, Mangel M (2013). Among-year variation in growth of Antarctic krill Euphausia superba based on length-frequency data. Marine Ecology Progress Series.',
  ],
  [
    'Smith et al. 2023',
    'Smith et al. (2023). Per-length biomass estimates of Antarctic krill (Euphausia superba). Frontiers in Marine Science 10: 1107567.',
  ],
]);
