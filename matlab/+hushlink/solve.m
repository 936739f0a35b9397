function result = solve(varargin)
%HUSHLINK.SOLVE Finds the best transmit powers, or beams, for a network or a batch.
%   RESULT = HUSHLINK.SOLVE(H, HE, NAME, VALUE, ...) takes linear power gains H, with a row
%   for each user and a column for each transmitter, or M x M x N for a batch. HE is an
%   eavesdropper's gain from each transmitter (M x N in a batch, or one column for all). Give
%   several in a row, or none. A struct with gains or channels, and any of noise,
%   leakProbability and cancelsInterference, is an eavesdropper with settings of its own.
%
%   HUSHLINK.SOLVE('channels', H, 'eavesdroppers', {G}, ...) chooses beams. H is complex,
%   users x transmitters x antennas, and G is its antennas x transmitters x antennas.
%
%   HUSHLINK.SOLVE('network.yaml', ...) reads a network file; names override its keys.
%
%   Names:
%     'noise', 'maxPower'  Required. Watts, or text such as '-94 dBm'; one value, or one for
%                          each link as a vector or a cell.
%     'objective'          'max-min-secrecy' (default), 'sum-secrecy', 'proportional-fair',
%                          'min-power', 'max-min-efficiency', 'sum-efficiency',
%                          'sum-link-efficiency', 'sum-rate' or 'max-min-rate'.
%     'method'             'newton' (default), 'global' or 'path-following'.
%     'tolerance', 'timeLimit', 'threads'
%     'details'            true gives a batch the rates, limiting links and sensitivities
%                          that one network always has.
%     Any other key of a network file: 'minPower', 'totalPower', 'budgets', 'weights',
%     'minSecrecyRate', 'minRate', 'minSinr', 'servedBy', 'selfInterference', 'bandwidth',
%     'amplifierEfficiency', 'circuitPower', 'eavesdropperNoise', 'leakProbability',
%     'cancelsInterference', 'gainError', 'outageProbability', 'beamforming',
%     'artificialNoise'; and 'scale', 'rows', 'batchAxis' and 'missing' for reading the gains.
%
%   RESULT is a struct with status, value, bound, powers (watts), secrecyRates, rates,
%   leakRates, limitingLinks, sensitivities, assumptions and more, and with channels, beams
%   and noiseBeams. NaN stands for no value. In a batch, networks run along the last axis.
%
%   Bad input raises hushlink:invalidInput. A bad network in a batch only gets the status
%   'invalid' and a message, with one warning, hushlink:warning.
%
%   Example:
%     H = [4e-9, 6e-11; 1.5e-10, 2.5e-9];
%     best = hushlink.solve(H, [3e-10; 8e-11], 'noise', '-94 dBm', 'maxPower', '20 mW')
%
%   See also HUSHLINK.EVALUATE, HUSHLINK.STOP.
result = hushlink.internal.call('solve', varargin);
end
