// `import()` for host modules. The command's own bundle comes from a code cache, and so cannot do it.

module.exports = (url) => import(url);
