const IMPOSSIBLE = 'The request is not possible.';

/** The texts of the closures, to the letter: suppliers' systems match on them. */
export const REASONS = {
  activated: 'SMR3 activated',
  deactivated: 'SMR3 deactivated',
  cancellation: 'Cancellation successfully executed.',
  activationCancelled: "Activation of 15' values has been cancelled.",
  deactivationCancelled: "Deactivation of 15' values has been cancelled.",
  notElectricity: `${IMPOSSIBLE} The access point is not an electricity point.`,
  notSmart: `${IMPOSSIBLE} The access point does not belong to a smart meter configuration.`,
  notSimple: `${IMPOSSIBLE} The metering configuration does not allow 15' values.`,
  activationByOther: `${IMPOSSIBLE} The supplier who requested the 15' switch is not the supplier on contract date.`,
  deactivationByOther: `${IMPOSSIBLE} The supplier who requested the 15' is not the supplier on contract date.`,
  shortNotice: `${IMPOSSIBLE} The requested date must be at least 4 business days in the future`,
  alreadyActivated: `${IMPOSSIBLE} 15' values are already activated for the access point on the given contract date.`,
  alreadyDeactivated: `${IMPOSSIBLE} 15' values are already deactivated for the access point on the given contract date.`,
  identical: `${IMPOSSIBLE} An identical request is found for the access point and contract date.`,
  noScenario: `${IMPOSSIBLE} No open scenario found on the contract date of the SR4 request.`,
};
