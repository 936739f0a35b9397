function result = evaluate(varargin)
%HUSHLINK.EVALUATE Reports what given powers or beams achieve.
%   RESULT = HUSHLINK.EVALUATE(H, HE, 'powers', P, NAME, VALUE, ...) takes the network as
%   HUSHLINK.SOLVE does, and these names:
%     'powers'               Watts for each link; in a batch M x N, or one column for all.
%     'beams', 'noiseBeams'  In place of powers where there are channels, shaped as in a result.
%     'simulate', 'seed'     Draws this many random channels, and counts outages and leaks.
%
%   RESULT is a struct with feasible, values (a field for each objective, such as sumSecrecy),
%   secrecyRates, rates, leakRates and efficiencies. Its warnings name any limit or
%   floor that is broken. simulatedOutages and simulatedLeaks have a row for each link: the
%   estimate, and the two ends of its 95% interval.
%
%   Example:
%     H = [4e-9, 6e-11; 1.5e-10, 2.5e-9];
%     mine = hushlink.evaluate(H, [3e-10; 8e-11], 'powers', [0.02; 0.01], ...
%                              'noise', '-94 dBm', 'maxPower', '20 mW');
%     mine.values.sumSecrecy
%
%   See also HUSHLINK.SOLVE.
result = hushlink.internal.call('evaluate', varargin);
end
