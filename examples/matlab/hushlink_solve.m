function result = hushlink_solve(H, he, flags)
%HUSHLINK_SOLVE Calls Hushlink from MATLAB or Octave. Copy this file beside your script.
%   RESULT = HUSHLINK_SOLVE(H, HE, FLAGS) returns a struct with status, value, bound, powers
%   (watts) and secrecyRates. H is M x M, or M x M x N for a batch. HE is the eavesdropper's
%   M gains, M x N for a batch, or [] for none. FLAGS holds further flags of hushlink solve.
%   The launcher must be on the PATH, or be named by the environment variable HUSHLINK.
launcher = getenv('HUSHLINK');
if isempty(launcher)
    launcher = 'hushlink';
end
folder = tempname();
mkdir(folder);
cleanup = onCleanup(@() remove(folder));
in = fullfile(folder, 'in.mat');
out = fullfile(folder, 'out.mat');
save(in, 'H', 'he', '-v6');
if ~isempty(he)
    flags = sprintf('%s --eavesdropper "%s:he"', flags, in);
end
[code, text] = system(sprintf('"%s" solve --gains "%s:H" --out "%s" %s 2>&1', launcher, in, out, flags));
if code ~= 0 && code ~= 3 % 3 says that there is no allocation; the status says why.
    error('hushlink:failed', '%s', text);
end
warnings = regexp(text, '(?<=warning: )[^\n]*', 'match');
cellfun(@(line) warning('hushlink:warning', '%s', line), warnings);
result = load(out);
end

function remove(folder)
delete(fullfile(folder, '*.mat'));
rmdir(folder);
end
