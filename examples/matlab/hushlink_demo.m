% Solves one network, and then 1,000 fading draws of it in one call.
H = [4.0e-9, 6.0e-11; 1.5e-10, 2.5e-9]; % a row for each user
he = [3.0e-10; 8.0e-11];
flags = '--noise -94dBm --max-power 20mW';

best = hushlink_solve(H, he, flags);
fprintf('%s: %.4f bit/s/Hz with %s mW\n', best.status, best.value, mat2str(1e3 * best.powers', 3));

rng(1);
draws = hushlink_solve(H .* -log(rand(2, 2, 1000)), he .* -log(rand(2, 1000)), flags);
secret = strcmp(draws.status, 'optimal');
fprintf('%d of %d draws have secrecy, %.2f on average\n', sum(secret), numel(secret), mean(draws.value(secret)));
