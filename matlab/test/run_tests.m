% Tests the package in Octave, from the top folder of an unpacked archive. Any failure is an error.
1;

function refuses(identifier, words, varargin)
  try
    hushlink.solve(varargin{:});
  catch failure
    assert(failure.identifier, identifier);
    assert(~isempty(strfind(failure.message, words)), failure.message);
    return
  end
  error('no error for "%s"', words);
end

function value = valueOf(varargin)
  result = hushlink.solve(varargin{:});
  value = result.value;
end

% The numbers of the processes that serve this Octave.
function pids = servers()
  pids = [];
  for file = glob('/proc/[0-9]*/cmdline')'
    try
      words = strsplit(fileread(file{1}), char(0));
    catch
      continue
    end
    if numel(words) > 3 && strcmp(words{end - 3}, 'serve') && strcmp(words{end - 1}, num2str(getpid()))
      pids(end + 1) = sscanf(file{1}, '/proc/%d');
    end
  end
end

function secrecy = byDefinition(H, he, p, noise)
  signal = diag(H) .* p;
  secrecy = log2(1 + signal ./ (H * p - signal + noise)) - log2(1 + he .* p ./ (he' * p - he .* p + noise));
end

H = [4e-9, 6e-11; 1.5e-10, 2.5e-9];
he = [3e-10; 8e-11];
limits = {'noise', '-94 dBm', 'maxPower', 0.02};
unit = {'noise', 1e-3, 'maxPower', 0.02};

% One network, with the bits of the command line.
best = hushlink.solve(H, he, limits{:});
first = servers();
assert(best.status, 'optimal');
assert(best.secrecyRates, byDefinition(H, he, best.powers, 10^-12.4), 1e-9);
assert(sort(best.limitingLinks), [1, 2]);
addpath('examples/matlab');
setenv('HUSHLINK', fullfile(pwd(), 'bin', 'hushlink'));
old = hushlink_solve(H, he, '--noise -94dBm --max-power 0.02');
unsetenv('HUSHLINK');
assert([best.value; best.bound; best.powers], [old.value; old.bound; old.powers]);

% Other forms of the same network.
forms = {{single(H), he', limits{:}}
         {H, struct('gains', he, 'noise', '-94 dBm'), [], 'Noise', {'-94 dBm', 10^-12.4}, 'max_power', '20000 µW'}
         {10 * log10(H'), 10 * log10(he), limits{:}, 'scale', 'db', 'rows', 'transmitters'}
         {H, struct('gains', {he, he / 2}, 'noise', {[], 1}), limits{:}, 'threads', int8(1)}
         {'gains', H, 'eavesdroppers', {he}, limits{:}, 'minPower', [], 'details', true}
         {'examples/two-links.yaml'}};
for k = 1:numel(forms)
  assert(valueOf(forms{k}{:}), best.value, 1e-4);
end

% A batch equals a loop, and a bad network costs only itself.
rand('seed', 1);
G = -log(rand(4, 4, 30)) .* (0.01 + eye(4));
ge = -0.1 * log(rand(4, 30));
G(2, 1, 7) = -1;
evalc('batch = hushlink.solve(G, ge, unit{:});');
[message, identifier] = lastwarn();
assert(identifier, 'hushlink:warning');
assert(~isempty(strfind(batch.message{7}, 'entry (2, 1, 7)')));
assert(find(strcmp(batch.status, 'invalid')), 7);
for n = [1:6, 8:30]
  one = hushlink.solve(G(:, :, n), ge(:, n), unit{:});
  assert({one.status, one.value, one.powers}, {batch.status{n}, batch.value(n), batch.powers(:, n)});
end

% Evaluation.
p = 0.02 * rand(4, 6);
p(3, 2) = 0.03;
mine = hushlink.evaluate(G(:, :, 1:6), ge(:, 1:6), 'powers', p, unit{:});
assert(mine.feasible, logical([1; 0; 1; 1; 1; 1]));
assert(mine.values.sumSecrecy(5), sum(max(0, byDefinition(G(:, :, 5), ge(:, 5), p(:, 5), 1e-3))), 1e-9);
mine = hushlink.evaluate(H, he, 'powers', '10 mW', limits{:}, 'leakProbability', 0.1, 'simulate', 1e5);
assert(mine.simulatedLeaks(:, 1), [0.1; 0.1], 0.005);

% The wider networks' keys, sensitivities and beams.
cells = hushlink.solve([1, 0.01; 0.4, 0.02; 0.02, 0.8], unit{:}, 'servedBy', [1, 1, 2], 'bandwidth', '1 MHz', ...
                       'budgets', struct('links', {[1, 2], 3}, 'limit', {9, '0.1 mW'}));
assert(cells.powers(3), 1e-4, 1e-7);
assert({cells.limitingBudgets, cells.sensitivities(1).limit, cells.sensitivities(1).index}, {2, 'budget', 2});
assert(cells.valueBitsPerSecond, 1e6 * cells.value, 1e-3);
randn('seed', 1);
users = complex(randn(2, 1, 5, 3), randn(2, 1, 5, 3));
downlink = {'channels', users, 'servedBy', [1, 1], 'eavesdroppers', {complex(randn(1, 1, 5), randn(1, 1, 5))}, unit{:}};
beams = hushlink.solve(downlink{:}, 'details', true);
heard = abs(squeeze(users(:, 1, :, 2)) * beams.beams(:, :, 2).') .^ 2;
assert(beams.rates(:, 2), log2(1 + diag(heard) ./ (sum(heard, 2) - diag(heard) + 1e-3)), 1e-9);
mine = hushlink.evaluate(downlink{:}, 'beams', beams.beams);
assert(mine.secrecyRates, beams.secrecyRates, 1e-9);
noisy = {'channels', users(1, 1, :, 1), 'noise', 1, 'maxPower', 100, 'artificialNoise', true, ...
         'eavesdroppers', struct('gains', 1, 'leakProbability', 0.1)};
beams = hushlink.solve(noisy{:});
assert(sumsq(beams.beams(:)) + sumsq(beams.noiseBeams(:)), beams.powers, 1e-9);
mine = hushlink.evaluate(noisy{:}, 'beams', beams.beams, 'noiseBeams', beams.noiseBeams);
assert(mine.values.maxMinSecrecy, beams.value, 1e-9);

% The manual's examples.
for block = regexp(fileread('docs/matlab.md'), '```matlab\n(.*?)```', 'tokens')
  evalc(block{1}{1});
end
assert(size(downlink.beams), [2, 8]);

% Errors.
bad = 'hushlink:invalidInput';
refuses(bad, 'gains row 2, column 1 is -1.5e-10', H .* [1, 1; -1, 1], limits{:});
refuses(bad, '''scale'', ''db''', -H, limits{:});
refuses(bad, 'did you mean maxPower?', H, 'noise', 1, 'maxPowr', 1);
refuses(bad, 'maxPower is missing', H, 'noise', 1);
refuses(bad, '"maxPower" has no value', H, 'noise', 1, 'maxPower');
refuses(bad, 'argument 4 must be a name', H, 'noise', 1, 2, 3);
refuses(bad, 'given twice', H, limits{:}, 'Noise', 1);
refuses(bad, 'maxPower is "2 µ%s"', H, 'noise', 1, 'maxPower', '2 µ%s');
refuses(bad, 'a vector', H, 'noise', 1, 'maxPower', ones(2));
refuses(bad, 'full()', sparse(H), limits{:});
refuses(bad, 'give numbers', H, 'noise', @sin);
refuses(bad, 'there is no network');
assert(~isempty(strfind(get_help_text('hushlink.solve'), 'maxPower')));

% One process has answered all of that. It is replaced if it dies, and ends when told to.
assert(numel(first), 1);
assert(servers(), first);
kill(first, 9);
assert(valueOf(H, he, limits{:}), best.value);
assert(numel(servers()) == 1 && servers() ~= first);
hushlink.stop();
for k = 1:100
  pause(0.1 * ~isempty(servers()));
end
assert(isempty(servers()));
setenv('HUSHLINK', '/no/such/launcher');
refuses('hushlink:failed', '/no/such/launcher', H, limits{:});
unsetenv('HUSHLINK');
assert(valueOf(H, he, limits{:}), best.value);
disp('The MATLAB package passes in Octave.');
