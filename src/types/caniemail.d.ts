declare module 'caniemail/caniemail.json' {
	const support: import( '../checks/rules/client-support' ).Support;
	export default support;
}
