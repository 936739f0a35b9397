function process = launch()
%LAUNCH Starts a Hushlink process, and returns the names of the files through which it talks.
%   The process ends when the last copy of the struct is cleared, or when this program ends.
launcher = findLauncher();
folder = tempname();
[made, problem] = mkdir(folder);
if ~made
    error('hushlink:file', 'cannot make the temporary folder %s: %s', folder, problem);
end
for name = {'open', 'asked', 'pulse', 'log', 'ended'}
    process.(name{1}) = fullfile(folder, name{1});
end
process.request = fullfile(folder, 'request.mat');
process.reply = fullfile(folder, 'reply.mat');
fclose(fopen(process.open, 'w'));
process.cleanup = onCleanup(@() dismiss(folder));

process.inOctave = exist('OCTAVE_VERSION', 'builtin') > 0;
if process.inOctave
    caller = getpid();
else
    caller = feature('getpid');
end
% The shell outlives the process, to say at once that it has ended.
if ispc()
    system(sprintf('start "" /b cmd /s /c "call "%s" serve "%s" %d >"%s" 2>&1 <nul & echo >"%s""', ...
                   launcher, folder, caller, process.log, process.ended));
else
    % MATLAB puts its own old libraries first on the path, where they would break Java.
    system(sprintf(['(unset LD_LIBRARY_PATH; %s serve %s %d >%s 2>&1; echo >%s) ', ...
                    '</dev/null >/dev/null 2>&1 &'], quoted(launcher), quoted(folder), caller, ...
                   quoted(process.log), quoted(process.ended)));
end
end

function launcher = findLauncher()
% The package stands in matlab/+hushlink of an unpacked archive or of a checkout.
launcher = getenv('HUSHLINK');
if isempty(launcher)
    home = fileparts(fileparts(fileparts(fileparts(mfilename('fullpath')))));
    if ispc()
        beside = {fullfile(home, 'bin', 'hushlink.cmd')};
    else
        beside = {fullfile(home, 'bin', 'hushlink'), fullfile(home, 'hushlink')};
    end
    found = [beside(cellfun(@isfile, beside)), {'hushlink'}];
    launcher = found{1};
end
end

function text = quoted(word)
text = ['''', strrep(word, '''', '''\'''''), ''''];
end

function dismiss(folder)
% A living process removes the folder once this file is gone; a dead one leaves that to us.
if isfile(fullfile(folder, 'ended'))
    delete(fullfile(folder, '*'));
    [~] = rmdir(folder);
elseif isfile(fullfile(folder, 'open'))
    delete(fullfile(folder, 'open'));
end
end
