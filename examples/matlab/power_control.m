% Solves a network, follows it through fading in a loop, and scores full power in one batch.
% First put the folder that holds +hushlink on the path: addpath('matlab').
H = [4.0e-9, 6.0e-11; 1.5e-10, 2.5e-9]; % a row for each user
he = [3.0e-10; 8.0e-11];
limits = {'noise', '-94 dBm', 'maxPower', '20 mW'};

best = hushlink.solve(H, he, limits{:});
fprintf('%s: %.4f bit/s/Hz with %s mW\n', best.status, best.value, mat2str(1e3 * best.powers', 3));

% Each slot favours the link that has had least so far, so it needs the result of the last.
rng(1);
slots = 200;
faded = H .* -log(rand(2, 2, slots));
received = [1; 1];
for slot = 1:slots
    best = hushlink.solve(faded(:, :, slot), he, limits{:}, ...
                          'objective', 'sum-secrecy', 'weights', 1 ./ received);
    received = received + best.secrecyRates;
end
full = hushlink.evaluate(faded, he, 'powers', '20 mW', limits{:});
fprintf('Mean secrecy rates: %s scheduled, %s at full power\n', ...
        mat2str((received' - 1) / slots, 3), mat2str(mean(full.secrecyRates, 2)', 3));
