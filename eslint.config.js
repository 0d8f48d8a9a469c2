import wordpress from '@wordpress/eslint-plugin';
import prettier from '@wordpress/prettier-config';

const SHELLS = [ 'editor', 'admin', 'embed', 'cli', 'client' ];

export default [
	{ ignores: [ 'build', 'dist', 'vendor', '**/.local', 'test-results' ] },
	...wordpress.configs.recommended,
	{
		files: [ '**/*.{js,cjs,ts,tsx}' ],
		rules: {
			'@wordpress/i18n-text-domain': [ 'error', { allowedTextDomain: 'broadsheet' } ],
			'prettier/prettier': [ 'error', { ...prettier, printWidth: 120, objectWrap: 'collapse' } ],
			// TypeScript checks these, and types make a comment for each parameter needless.
			'import/no-unresolved': 'off',
			'import/no-extraneous-dependencies': 'off',
			'jsdoc/require-param': 'off',
			'jsdoc/require-property-description': 'off',
			'jsdoc/require-returns-description': 'off',
			'no-undef': 'off',
		},
	},
	{
		files: [ '**/*.{ts,tsx}' ],
		rules: {
			'@typescript-eslint/no-explicit-any': 'error',
			'@typescript-eslint/no-unused-vars': [ 'error', { ignoreRestSiblings: true } ],
		},
	},
	{
		// The compiler gives the same bytes in a worker, on the command line and in tests.
		files: [
			'src/compiler/**',
			'src/checks/**',
			'src/templating/**',
			'src/declarative/**',
			'src/defaults/**',
			'src/library/**',
			'blocks/*/{render,content}.ts',
		],
		rules: {
			'no-restricted-globals': [ 'error', 'window', 'document', 'process', 'self' ],
			'no-restricted-imports': [
				'error',
				{
					patterns: [
						{
							group: [
								...SHELLS.flatMap( ( name ) => [ `**/${ name }`, `**/${ name }/**` ] ),
								'!juice/client',
								'!./embed',
								'node:*',
								'@wordpress/*',
								'!@wordpress/i18n',
								'!@wordpress/block-serialization-default-parser',
							],
							message: 'The compiler imports nothing from the editor, the admin or the command line.',
						},
					],
				},
			],
		},
	},
];
